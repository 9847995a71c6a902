package dev.kickstand.dashboard.overview;

import dev.kickstand.api.ApiException;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.config.ConfigException;
import dev.kickstand.dashboard.activity.ActivityEntry;
import dev.kickstand.dashboard.activity.EventNames;
import dev.kickstand.dashboard.page.PageContext;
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
    List<HealthIndicator> indicators,
    Chart chart,
    List<ActivityEntry> latest,
    long parked,
    List<Breakers.Paused> paused,
    @Nullable SpeakerNote speaker) {
  private static final int LATEST = 5;

  public static void addTo(Routes routes) {
    routes.get("overview", context -> context.show(200, "overview.jte", of(context)));
  }

  private static OverviewPage of(PageContext context) {
    ChannelStatistics.Summary activity = context.services().activity().of(context.id());
    EventNames names = EventNames.of(context);
    Controls.StreamInfo stream = stream(context);
    return new OverviewPage(
        stream,
        stream == null ? "" : showing(stream, context),
        new HealthIndicators(
                context.grantStatus(), context.channel().coverage(), activity, names, context.now())
            .all(),
        Chart.of(activity.eventsByHour(), context.now()),
        context
            .services()
            .history()
            .of(context.id())
            .limit(LATEST)
            .map(entry -> ActivityEntry.of(entry, names))
            .toList(),
        context.services().parking().in(context.id()).count(),
        context.services().breakers().paused(context.id()),
        SpeakerNote.of(context).orElse(null));
  }

  private static String showing(Controls.StreamInfo stream, PageContext context) {
    if (!stream.title().isBlank()) {
      return joined(stream.title(), stream.category());
    }
    StreamApi.Details last = context.services().lastKnownStream().of(context.id());
    String title = last.title();
    Controls.Category category = last.category();
    return title == null || title.isBlank()
        ? joined(context.platform().title() + " shows no title", stream.category())
        : "Last known: " + joined(title, category == null ? stream.category() : category.name());
  }

  private static String joined(String title, String category) {
    return category.isEmpty() ? title : title + " · " + category;
  }

  private static Controls.@Nullable StreamInfo stream(PageContext context) {
    try {
      return context.briefly().controls(context.platform(), context.channel().owner()).stream();
    } catch (ApiException | ConfigException e) {
      context
          .services()
          .log()
          .with("channel", context.id())
          .warn("the stream's state is not shown", e);
      return null;
    }
  }
}
