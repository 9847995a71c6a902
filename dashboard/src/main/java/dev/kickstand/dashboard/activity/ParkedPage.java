package dev.kickstand.dashboard.activity;

import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Slice;
import dev.kickstand.http.WebResponse;
import dev.kickstand.parking.Parking;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** The events that could not be handled, and their replay. */
public record ParkedPage(Slice<Parking.Listed> events, EventNames names) {
  private static final String PATH = "activity/parked";
  private static final int PAGE = 50;

  /** Kept back from replaying, to answer in. */
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  public static void addTo(Routes routes) {
    routes.get(PATH, ParkedPage::show);
    routes.post(PATH, ParkedPage::replay);
  }

  private static WebResponse show(Desk desk) {
    List<Parking.Listed> newestFirst =
        desk.services()
            .parking()
            .in(desk.id())
            .sorted(Comparator.comparing(Parking.Listed::parkedAt).reversed())
            .toList();
    return desk.show(
        200,
        "parked.jte",
        new ParkedPage(
            Slice.of(newestFirst, PAGE, desk.caller(), Parking.Listed::reason),
            EventNames.of(desk)));
  }

  /** Without an event's id, all of the channel's are replayed. */
  private static WebResponse replay(Desk desk) {
    if (!desk.standing().works()) {
      return desk.done(
          PATH, "Nothing was replayed. Reconnect first, or the events would have no effect.");
    }
    String only = desk.posted().text("_event");
    int replayed =
        desk.services()
            .parking()
            .replay(
                desk.id(),
                event -> only.isEmpty() || only.equals(event.eventId()),
                desk.services().deadline().less(TIME_TO_FINISH),
                () -> {});
    return desk.done(
        PATH,
        replayed == 0
            ? "Nothing was found to replay."
            : "Queued "
                + Prose.count(replayed, "event")
                + " again. What fails again returns here.");
  }
}
