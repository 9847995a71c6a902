package dev.kickstand.dashboard.activity;

import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.platform.Platforms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A page of the history, or of its moderation alone. */
public record ActivityPages(History history, Platforms platforms) {
  private static final int PAGE = 50;

  /** A week of a busy channel is too much to read for one page of a quiet moderation log. */
  private static final int MOST_READ = 2000;

  private static final Pattern POSITION = Pattern.compile("\\d{15}#[\\w#.-]{1,200}");

  /**
   * What the template shows.
   *
   * @param older where the next page begins; empty on the last
   */
  public record View(String path, List<ActivityEntry> entries, boolean first, String older) {}

  public void addTo(Routes routes) {
    add(routes, "activity", entry -> true);
    add(routes, "activity/moderation", ActivityEntry::isModeration);
  }

  private void add(Routes routes, String path, Predicate<History.Entry> shown) {
    routes.get(path, context -> context.show(200, "activity.jte", read(context, path, shown)));
  }

  private View read(PageContext context, String path, Predicate<History.Entry> shown) {
    String before = context.query("before");
    boolean first = !POSITION.matcher(before).matches();

    Iterator<History.Entry> all =
        (first ? history.of(context.id()) : history.before(context.id(), before)).iterator();
    EventNames names = new EventNames(platforms.catalog(context.platform()));
    List<ActivityEntry> entries = new ArrayList<>();
    String reached = "";
    for (int read = 0; read < MOST_READ && entries.size() < PAGE && all.hasNext(); read++) {
      History.Entry entry = all.next();
      reached = entry.position();
      if (shown.test(entry)) {
        entries.add(ActivityEntry.of(entry, names));
      }
    }
    return new View(path, entries, first, all.hasNext() ? reached : "");
  }
}
