package dev.kickstand.dashboard.overview;

import dev.kickstand.api.ApiException;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.History;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.config.ConfigException;
import dev.kickstand.dashboard.activity.ActivityEntry;
import dev.kickstand.dashboard.activity.ActivityRows;
import dev.kickstand.dashboard.activity.EventNames;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.SpeakerNote;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Controls;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.StreamApi;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a channel is doing. */
public record OverviewPage(
    ChannelStatistics statistics,
    History history,
    Parking parking,
    Breakers breakers,
    LastKnownStream lastKnownStream,
    LatestSupporters supporters,
    Checklist checklist,
    Function<ChannelRecord, SpeakerChoice> speakers,
    Platforms platforms,
    Supplier<Platforms> shortTimeoutPlatforms,
    Log log) {
  private static final int LATEST = 4;

  /** How far back the two lists of activity look. */
  private static final int ENTRIES_READ = 300;

  /**
   * What the template shows.
   *
   * @param stream null if the platform did not say
   * @param showing the title and the category, or the last known ones
   */
  public record View(
      Controls.@Nullable StreamInfo stream,
      String showing,
      Health health,
      List<Checklist.Step> steps,
      List<LatestSupporters.Card> supporters,
      Chart chart,
      List<ActivityEntry> moderated,
      List<ActivityEntry> latest,
      long parked,
      List<Breakers.Paused> paused,
      @Nullable SpeakerNote speaker) {}

  public void addTo(Routes routes) {
    routes.get("overview", context -> context.show(200, "overview.jte", of(context)));
  }

  private View of(PageContext context) {
    ChannelStatistics.Summary activity = statistics.of(context.id());
    EventNames names = new EventNames(platforms.catalog(context.platform()));
    Controls.StreamInfo stream = stream(context);
    List<History.Entry> entries = history.latest(ENTRIES_READ, context.id());
    ActivityRows rows = new ActivityRows(context, names);
    return new View(
        stream,
        stream == null ? "" : showing(stream, context),
        new HealthIndicators(
                context.grantStatus(), context.channel().coverage(), activity, names, context.now())
            .all(),
        checklist.steps(context, chatArrived(activity, context)),
        supporters.of(context.id()),
        Chart.of(activity.eventsByHour(), context.now()),
        rows.summary(entries, ActivityEntry::isModeration, LATEST),
        rows.summary(entries, entry -> !ActivityEntry.isModeration(entry), LATEST),
        parking.in(context.id()).count(),
        breakers.paused(context.id()),
        SpeakerNote.of(speakers.apply(context.channel()), context.platform()).orElse(null));
  }

  private boolean chatArrived(ChannelStatistics.Summary activity, PageContext context) {
    return platforms.catalog(context.platform()).topics(ChatMessage.class).stream()
        .anyMatch(topic -> activity.lastDelivery().containsKey(topic.type()));
  }

  private String showing(Controls.StreamInfo stream, PageContext context) {
    if (!stream.title().isBlank()) {
      return joined(stream.title(), stream.category());
    }
    StreamApi.Details last = lastKnownStream.of(context.id());
    String title = last.title();
    Controls.Category category = last.category();
    return title == null || title.isBlank()
        ? joined(context.platform().title() + " shows no title", stream.category())
        : "Last known: " + joined(title, category == null ? stream.category() : category.name());
  }

  private static String joined(String title, String category) {
    return category.isEmpty() ? title : title + " · " + category;
  }

  private Controls.@Nullable StreamInfo stream(PageContext context) {
    try {
      return shortTimeoutPlatforms
          .get()
          .controls(context.platform(), context.channel().owner())
          .stream();
    } catch (ApiException | ConfigException e) {
      log.with("channel", context.id()).warn("the stream's state is not shown", e);
      return null;
    }
  }
}
