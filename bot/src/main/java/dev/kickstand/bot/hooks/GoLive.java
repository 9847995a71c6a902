package dev.kickstand.bot.hooks;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.stock.ChannelLinks;
import dev.kickstand.bot.stock.StreamLookup;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Event;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Hook;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells Discord of each stream once. */
final class GoLive {
  private static final String EVENT = StreamStarted.class.getSimpleName();
  private static final String KEY = "kickstand.go-live";

  /** A stream that returns within this had only dropped. */
  private static final Duration SAME_STREAM = Duration.ofMinutes(10);

  /** When the channel is last known to have been live, and the event that announced that stream. */
  record Live(Instant at, String announcedBy) {}

  private GoLive() {}

  static void register(App app) {
    app.on(
        StreamStarted.class, HooksFeature.HANDLERS + "go-live", GoLive::isWanted, GoLive::started);
    app.on(StreamEnded.class, HooksFeature.HANDLERS + "offline", GoLive::isWanted, GoLive::ended);
  }

  private static boolean isWanted(Event event, Channel channel) {
    return !channel.hooks().wanting(Hook.Format.DISCORD, EVENT).isEmpty();
  }

  private static void started(StreamStarted start, Channel channel) {
    Instant at = start.startedAt();
    Live live =
        channel
            .memory()
            .update(
                KEY,
                Live.class,
                old ->
                    old.filter(last -> at.isBefore(last.at().plus(SAME_STREAM)))
                        .map(last -> stillLive(last, at))
                        .orElse(new Live(at, start.id())));
    if (live.announcedBy().equals(start.id())) {
      String text = text(start, channel);
      for (Hook hook : channel.hooks().wanting(Hook.Format.DISCORD, EVENT)) {
        channel
            .hooks()
            .post(hook, EVENT, (hook.role().isEmpty() ? "" : "<@&" + hook.role() + "> ") + text);
      }
    }
  }

  private static void ended(StreamEnded end, Channel channel) {
    channel
        .memory()
        .update(
            KEY, Live.class, old -> stillLive(old.orElse(new Live(Instant.EPOCH, "")), end.at()));
  }

  private static Live stillLive(Live last, Instant at) {
    return at.isAfter(last.at()) ? new Live(at, last.announcedBy()) : last;
  }

  /** The platform's listing lags behind the event, so the event's title is the fresher one. */
  private static String text(StreamStarted start, Channel channel) {
    Optional<Controls.StreamInfo> stream = StreamLookup.once(channel);
    String title =
        start.title().isBlank() ? stream.map(Controls.StreamInfo::title).orElse("") : start.title();
    String category = stream.map(Controls.StreamInfo::category).orElse("");
    return Stream.of(
            "**"
                + Markdown.plain(Words.nameOf(channel.owner()))
                + "** is live"
                + (category.isBlank() ? "" : " in " + Markdown.plain(category))
                + "!",
            Markdown.plain(title),
            ChannelLinks.of(channel.id().platform(), channel.owner().login()).orElse(""))
        .filter(line -> !line.isEmpty())
        .collect(joining("\n"));
  }
}
