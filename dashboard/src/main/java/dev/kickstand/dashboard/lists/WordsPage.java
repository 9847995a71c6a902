package dev.kickstand.dashboard.lists;

import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.Input;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The banned words, or the allowed ones. Adding and removing commute, so tabs cannot conflict. */
public record WordsPage(
    Side side,
    PagedList<String> entries,
    Input added,
    boolean filterOn,
    List<String> warnings,
    @Nullable ChannelRecord sharedWith) {
  private static final int PAGE = 200;

  /** One of the two lists. */
  public enum Side {
    BANNED(
        "words",
        "Ban words",
        "One on each line, or with commas between them. * is any run of letters, and ~/pattern/i is a regex. Disguises such as sp4m are caught by themselves."),
    ALLOWED(
        "words/allowed",
        "Allow words",
        "Innocent words, inside which no banned entry counts. One on each line, or with commas between them.");

    private final String path;
    private final String label;
    private final String hint;

    Side(String path, String label, String hint) {
      this.path = path;
      this.label = label;
      this.hint = hint;
    }

    public String path() {
      return path;
    }

    List<String> in(WordList list) {
      return this == BANNED ? list.entries() : list.allowed();
    }

    WordList without(WordList list, String entry) {
      List<String> left = in(list).stream().filter(each -> !each.equals(entry)).toList();
      return this == BANNED
          ? new WordList(left, list.allowed())
          : new WordList(list.entries(), left);
    }
  }

  public static void addTo(Routes routes) {
    for (Side side : Side.values()) {
      routes.get(side.path, context -> show(context, side, 200, "", ""));
      routes.post(
          side.path,
          context ->
              context.posted().text("_remove").isEmpty()
                  ? add(context, side)
                  : remove(context, side));
    }
  }

  private static WebResponse show(
      PageContext context, Side side, int status, String typed, String error) {
    List<String> newestFirst = new ArrayList<>(side.in(context.settings().get(WordList.SETTING)));
    Collections.reverse(newestFirst);
    return context.show(
        status,
        "words.jte",
        new WordsPage(
            side,
            PagedList.of(newestFirst, PAGE, context.request(), entry -> entry),
            Input.of(Field.of(FieldType.LINES, "words", side.label).hint(side.hint), typed, error),
            context.settings().get(Filters.SETTING).of(Rule.WORDS).enabled(),
            context.settings().get(WordList.SETTING).warnings(),
            context.settings().sharedWith(WordList.SETTING).orElse(null)));
  }

  private static WebResponse add(PageContext context, Side side) {
    String typed = context.posted().text("words");
    try {
      TypedWords words = TypedWords.of(typed);
      AtomicInteger before = new AtomicInteger();
      WordList after =
          context
              .settings()
              .update(
                  WordList.SETTING,
                  old -> {
                    before.set(side.in(old).size());
                    return side == Side.BANNED
                        ? old.banning(words.entries())
                        : old.allowing(words.entries());
                  });
      int added = side.in(after).size() - before.get();
      return added == 0
          ? context.tell(side.path, "The list had that already." + words.remarks())
          : context.done(
              side.path,
              "Added " + TextFormat.count(added, "entry") + "." + words.remarks(),
              (side == Side.BANNED ? "Banned " : "Allowed ")
                  + Words.listed(
                      side.in(after).stream().skip(before.get()).limit(10).toList(), added)
                  + ".");
    } catch (IllegalArgumentException unusable) {
      return show(
          context, side, 422, typed, TextFormat.sentence(String.valueOf(unusable.getMessage())));
    }
  }

  private static WebResponse remove(PageContext context, Side side) {
    String entry = context.posted().text("_remove");
    context.settings().update(WordList.SETTING, old -> side.without(old, entry));
    return context.done(
        TextFormat.withQuery(side.path, PagedList.placeOf(context.request())),
        "Removed “" + entry + "”.");
  }
}
