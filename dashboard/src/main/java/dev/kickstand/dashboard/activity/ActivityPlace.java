package dev.kickstand.dashboard.activity;

import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.event.User;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which part of the history a page shows. A row's button carries it along, to return there.
 *
 * @param viewer the name that was searched for, or an empty string
 * @param before the position after which the page begins, or an empty string
 */
public record ActivityPlace(boolean moderationOnly, String viewer, String before) {
  static final String ALL = "activity";
  static final String MODERATION = "activity/moderation";

  private static final Pattern POSITION = Pattern.compile("\\d{15}#[\\w#.-]{1,200}");
  private static final int LONGEST_SEARCH = 100;

  static ActivityPlace of(PageContext context, boolean moderationOnly) {
    String before = context.query("before");
    return new ActivityPlace(
        moderationOnly,
        Limits.cut(Words.withoutMention(context.query("q").strip()), LONGEST_SEARCH),
        isPosition(before) ? before : "");
  }

  /** The page on which a row's button was pressed. */
  static String returnTo(PageContext context) {
    ActivityPlace place = of(context, context.query("tab").equals("moderation"));
    return TextFormat.withQuery(place.path(), place.query());
  }

  static boolean isPosition(String text) {
    return POSITION.matcher(text).matches();
  }

  public String path() {
    return moderationOnly ? MODERATION : ALL;
  }

  public boolean isNewest() {
    return before.isEmpty();
  }

  public Params search() {
    return Params.of("q", viewer.isEmpty() ? null : viewer);
  }

  /** What {@link #returnTo} reads. */
  public Params here() {
    return query().and("tab", moderationOnly ? "moderation" : null);
  }

  boolean shows(History.Entry entry) {
    return (!moderationOnly || ActivityEntry.isModeration(entry))
        && (viewer.isEmpty() || isAboutViewer(entry));
  }

  private Params query() {
    return search().and("before", isNewest() ? null : before);
  }

  /** Whether they caused it, or a moderator acted on them. */
  private boolean isAboutViewer(History.Entry entry) {
    String wanted = Words.fold(viewer);
    Stream<String> actedOn =
        entry.notes().stream()
            .filter(note -> note.details().containsKey("rule"))
            .map(note -> note.details().getOrDefault("user", ""));
    return Stream.of(
            Stream.of(entry.who()), Stream.ofNullable(entry.account()).map(User::login), actedOn)
        .flatMap(names -> names)
        .anyMatch(name -> Words.fold(name).contains(wanted));
  }
}
