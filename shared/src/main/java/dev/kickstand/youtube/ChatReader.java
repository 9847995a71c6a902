package dev.kickstand.youtube;

import dev.kickstand.api.ApiException;
import dev.kickstand.log.Log;
import dev.kickstand.relay.Health;
import dev.kickstand.relay.Intake;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.Route;
import dev.kickstand.relay.Source;
import dev.kickstand.work.Report;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Takes one source one step on: finds its chat if need be, reads a page, and relays it. */
public record ChatReader(YouTubeApi api, Watches watches, Intake intake, Clock clock, Log log) {
  /** More than any target could post before the next poll. */
  private static final int MOST_LINES_A_POLL = 400;

  private static final Health ENDED = Health.waiting("the live chat has ended");
  private static final Health NONE_FOUND = Health.waiting("no live chat was found");

  /** Stores the new place only after the lines are queued, so a failure reads them again. */
  void step(Source.YouTube source, List<Route> routes, Report report) {
    Watch watch = watches.of(source);
    try {
      watch = watch.chat() == null ? look(source, watch) : watch;
      Watch.Reading chat = watch.chat();
      watch = chat == null ? watch : read(watch, chat, routes, report);
    } catch (Refusal refusal) {
      watch = after(refusal, watch);
      if (refusal.kind() == Refusal.Kind.QUOTA) {
        watches.change(Quota::refused);
        report.problem(source + ": " + refusal.getMessage());
      }
    } catch (ApiException failure) {
      watch =
          watch.interrupted(
              Health.waiting("YouTube is not answering: " + Log.describe(failure)),
              clock.instant());
      report.problem(source + ": " + watch.health().detail());
    }
    watches.store(source, watch);
    if (watch.health().state() == Health.State.BLOCKED) {
      report.problem(source + ": " + watch.health().detail());
    }
  }

  private Watch look(Source.YouTube source, Watch watch) {
    if (source.isVideo()) {
      return found(api.firstLive(List.of(source.name())), watch);
    }
    Optional<Watch.Owner> owner =
        Optional.ofNullable(watch.channel()).or(() -> api.channel(source));
    if (owner.isEmpty()) {
      return watch.withoutChat(
          Health.blocked("YouTube has no channel " + source.name()), clock.instant());
    }
    return found(
        new ChatFinder(api, watches).find(owner.get(), watch.misses()), watch.of(owner.get()));
  }

  private Watch found(Optional<YouTubeApi.Live> live, Watch watch) {
    Instant now = clock.instant();
    return live.map(
            it -> watch.at(new Watch.Reading(it.videoId(), it.chatId(), null, Duration.ZERO, now)))
        .orElseGet(() -> watch.withoutChat(watch.health().equals(ENDED) ? ENDED : NONE_FOUND, now));
  }

  private Watch read(Watch watch, Watch.Reading stored, List<Route> routes, Report report) {
    Instant now = clock.instant();
    boolean wasAway = now.isAfter(watch.calledAt().plus(Intake.TOO_OLD));
    Watch.Reading chat = wasAway ? stored.afresh() : stored;
    ChatPage page = api.poll(chat);
    report.count("YouTube polls");
    // A page without a token is what was said before we came.
    if (chat.pageToken() != null) {
      routes.forEach(route -> relay(page.lines(), route));
      report.count("YouTube lines read", page.lines().size());
    }
    return page.last()
        ? watch.withoutChat(ENDED, now)
        : watch.reading(chat.after(page), clock.instant());
  }

  private void relay(List<ChatPage.Said> lines, Route route) {
    Relay relay = route.relay();
    int surplus = Math.max(0, lines.size() - MOST_LINES_A_POLL);
    lines.stream().skip(surplus).forEach(line -> intake.offer(line.in(relay.to()), route));
    if (surplus > 0) {
      intake
          .counts()
          .skipped(
              relay.from(),
              relay.to(),
              surplus,
              "one poll brought over " + MOST_LINES_A_POLL + " lines");
    }
  }

  private Watch after(Refusal refusal, Watch watch) {
    Instant now = clock.instant();
    String why = String.valueOf(refusal.getMessage());
    log.info(why);
    return switch (refusal.kind()) {
      case QUOTA -> watch.interrupted(Watch.NEW.health(), now);
      case TOO_SOON -> watch.interrupted(Health.waiting("YouTube asked for slower polls"), now);
      case CHAT_ENDED -> watch.withoutChat(ENDED, now);
      case CHAT_CLOSED ->
          watch.withoutChat(Health.waiting("the chat is off or not public: " + why), now);
      case BAD_PAGE_TOKEN ->
          watch.withoutChat(Health.waiting("lost its place in the chat, and starts again"), now);
      case NO_PLAYLIST, OTHER -> watch.withoutChat(Health.blocked(why), now);
    };
  }
}
