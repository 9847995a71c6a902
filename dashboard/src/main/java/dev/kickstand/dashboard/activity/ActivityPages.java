package dev.kickstand.dashboard.activity;

import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.http.WebResponse;
import dev.kickstand.platform.Platforms;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A page of the history, or of its moderation alone. */
public record ActivityPages(History history, Platforms platforms) {
  private static final int PAGE = 50;

  /** A week of a busy channel is too much to read for one page of a quiet moderation log. */
  private static final int MOST_READ = 2000;

  /** More than one, since entries stand by their event's time and may be written out of turn. */
  private static final int COMPARED = 5;

  /**
   * What the template shows.
   *
   * @param older where the next page begins; empty on the last
   * @param version what the open page sends back as {@code seen} when it refreshes
   */
  public record View(
      ActivityPlace place, List<ActivityEntry> entries, String older, String version) {}

  public void addTo(Routes routes) {
    routes.get(ActivityPlace.ALL, context -> show(context, ActivityPlace.of(context, false)));
    routes.get(ActivityPlace.MODERATION, context -> show(context, ActivityPlace.of(context, true)));
  }

  /** A refresh that finds nothing new costs one small read of the history. */
  private WebResponse show(PageContext context, ActivityPlace place) {
    String version =
        Ids.of(
            history.latest(COMPARED, context.id()).stream()
                .map(History.Entry::position)
                .toArray(String[]::new));
    return version.equals(context.query("seen"))
        ? WebResponse.of(204, "text/plain", "")
        : context.show(200, "activity.jte", read(context, place, version));
  }

  private View read(PageContext context, ActivityPlace place, String version) {
    Iterator<History.Entry> all =
        (place.isNewest() ? history.of(context.id()) : history.before(context.id(), place.before()))
            .iterator();
    ActivityRows rows =
        new ActivityRows(context, new EventNames(platforms.catalog(context.platform())));
    List<ActivityEntry> entries = new ArrayList<>();
    String reached = "";
    for (int read = 0; read < MOST_READ && entries.size() < PAGE && all.hasNext(); read++) {
      History.Entry entry = all.next();
      reached = entry.position();
      rows.next(entry, place::shows).ifPresent(entries::add);
    }
    return new View(place, entries, all.hasNext() ? reached : "", version);
  }
}
