package dev.kickstand.dashboard.activity;

import dev.kickstand.api.Deadline;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.PagedList;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Platforms;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** The events that could not be handled, and their replay. */
public record ParkedPage(Parking parking, Platforms platforms, Deadline deadline) {
  private static final String PATH = "activity/parked";
  private static final int PAGE = 50;

  /** Kept back from replaying, to answer in. */
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  private static final Duration TIME_TO_COLLECT = Duration.ofSeconds(6);

  /** What the template shows. */
  public record View(PagedList<Parking.Listed> events, EventNames names) {}

  public void addTo(Routes routes) {
    routes.get(PATH, this::show);
    routes.post(PATH, this::replay);
  }

  private WebResponse show(PageContext context) {
    // The ticker does this too, but only once a minute.
    parking.collect(deadline.within(Deadline.after(TIME_TO_COLLECT)));
    List<Parking.Listed> newestFirst =
        parking
            .in(context.id())
            .sorted(Comparator.comparing(Parking.Listed::parkedAt).reversed())
            .toList();
    return context.show(
        200,
        "parked.jte",
        new View(
            PagedList.of(newestFirst, PAGE, context.request(), Parking.Listed::reason),
            new EventNames(platforms.catalog(context.platform()))));
  }

  /** Without an event's id, all of the channel's are replayed. */
  private WebResponse replay(PageContext context) {
    if (!context.grantStatus().works()) {
      return context.tell(
          PATH, "Nothing was replayed. Reconnect first, or the events would have no effect.");
    }
    String only = context.posted().text("_event");
    int replayed =
        parking.replay(
            context.id(),
            event -> only.isEmpty() || only.equals(event.eventId()),
            deadline.less(TIME_TO_FINISH),
            () -> {});
    return replayed == 0
        ? context.tell(PATH, "Nothing was found to replay.")
        : context.done(
            PATH,
            "Queued "
                + TextFormat.count(replayed, "event")
                + " again. What fails again returns here.");
  }
}
