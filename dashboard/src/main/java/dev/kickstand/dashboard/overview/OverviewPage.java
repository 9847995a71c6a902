package dev.kickstand.dashboard.overview;

import dev.kickstand.api.ApiException;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.Activity;
import dev.kickstand.config.ConfigException;
import dev.kickstand.dashboard.activity.EventNames;
import dev.kickstand.dashboard.activity.Happened;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SpeakerNote;
import dev.kickstand.handler.Controls;
import dev.kickstand.platform.StreamApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a channel is doing.
 *
 * @param stream null if the platform did not say
 * @param showing the title and the category, or the last known ones
 */
public record OverviewPage(
    Controls.@Nullable StreamInfo stream,
    String showing,
    List<Vital> vitals,
    Chart chart,
    List<Happened> latest,
    long parked,
    List<Breakers.Paused> paused,
    @Nullable SpeakerNote speaker) {
  private static final int LATEST = 5;

  public static void addTo(Routes routes) {
    routes.get("overview", desk -> desk.show(200, "overview.jte", of(desk)));
  }

  private static OverviewPage of(Desk desk) {
    Activity.Summary activity = desk.services().activity().of(desk.id());
    EventNames names = EventNames.of(desk);
    Controls.StreamInfo stream = stream(desk);
    return new OverviewPage(
        stream,
        stream == null ? "" : showing(stream, desk),
        new Vitals(desk.standing(), desk.channel().coverage(), activity, names, desk.now()).all(),
        Chart.of(activity.eventsByHour(), desk.now()),
        desk.services()
            .history()
            .of(desk.id())
            .limit(LATEST)
            .map(entry -> Happened.of(entry, names))
            .toList(),
        desk.services().parking().in(desk.id()).count(),
        desk.services().breakers().paused(desk.id()),
        SpeakerNote.of(desk).orElse(null));
  }

  private static String showing(Controls.StreamInfo stream, Desk desk) {
    if (!stream.title().isBlank()) {
      return joined(stream.title(), stream.category());
    }
    StreamApi.Details last = desk.services().lastKnownStream().of(desk.id());
    String title = last.title();
    Controls.Category category = last.category();
    return title == null || title.isBlank()
        ? joined(desk.platform().title() + " shows no title", stream.category())
        : "Last known: " + joined(title, category == null ? stream.category() : category.name());
  }

  private static String joined(String title, String category) {
    return category.isEmpty() ? title : title + " · " + category;
  }

  private static Controls.@Nullable StreamInfo stream(Desk desk) {
    try {
      return desk.briefly().controls(desk.platform(), desk.channel().owner()).stream();
    } catch (ApiException | ConfigException e) {
      desk.services().log().with("channel", desk.id()).warn("the stream's state is not shown", e);
      return null;
    }
  }
}
