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

  private static final Duration LOOK_FOR_OTHER_STREAMS = Duration.ofMinutes(15);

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
      return found(new ChatFinder.Found(api.liveAmong(List.of(source.name())), ""), watch);
    }
    Optional<Watch.Owner> owner =
        Optional.ofNullable(watch.channel()).or(() -> api.channel(source));
    if (owner.isEmpty()) {
      return watch.withoutChat(
          Health.blocked("YouTube has no channel " + source.name()), clock.instant());
    }
    ChatFinder.Found found = new ChatFinder(api, watches).find(owner.get(), watch.misses());
    return found(found, watch.of(owner.get().with(found.live(), clock.instant())));
  }

  private Watch found(ChatFinder.Found found, Watch watch) {
    Instant now = clock.instant();
    if (!found.live().isEmpty()) {
      YouTubeApi.Live first = found.live().get(0);
      return watch.at(
          new Watch.Reading(first.videoId(), first.chatId(), null, Duration.ZERO, now, null));
    }
    if (!found.searchProblem().isEmpty()) {
      return watch.withoutChat(
          Health.waiting(NONE_FOUND.detail() + "; " + found.searchProblem()), now);
    }
    // Until the next search, what became of the last one is still news.
    boolean stillSo =
        watch.health().equals(ENDED)
            || (watch.health().detail().startsWith(NONE_FOUND.detail())
                && !ChatFinder.searchesAfter(watch.misses()));
    return watch.withoutChat(stillSo ? watch.health() : NONE_FOUND, now);
  }

  private Watch read(Watch watch, Watch.Reading stored, List<Route> routes, Report report) {
    Instant now = clock.instant();
    boolean wasAway = now.isAfter(watch.calledAt().plus(Intake.TOO_OLD));
    Watch.Reading chat = wasAway ? stored.afresh() : stored;
    ChatPage page = api.poll(chat);
    report.count("YouTube polls");
    List<ChatPage.Said> lines = chat.newIn(page);
    routes.forEach(route -> relay(lines, route));
    report.count("YouTube lines read", lines.size());
    return hasEnded(page, chat)
        ? watch.withoutChat(ENDED, now)
        : withOtherStreams(watch).reading(chat.after(page, now), clock.instant());
  }

  /** A stream that drops out may come back, and people write on meanwhile. */
  private boolean hasEnded(ChatPage page, Watch.Reading chat) {
    return page.last()
        || (page.offline()
            && page.lines().isEmpty()
            && api.liveAmong(List.of(chat.videoId())).isEmpty());
  }

  /** The look is only for the status, so its failure must not cost the place in the chat. */
  private Watch withOtherStreams(Watch watch) {
    Watch.Owner owner = watch.channel();
    Instant now = clock.instant();
    if (owner == null || now.isBefore(owner.lookedAt().plus(LOOK_FOR_OTHER_STREAMS))) {
      return watch;
    }
    try {
      return watch.of(owner.with(new ChatFinder(api, watches).amongUploads(owner), now));
    } catch (Refusal | ApiException e) {
      log.warn("a channel's other streams were not looked for", e);
      return watch.of(owner.with(List.of(), now));
    }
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
    Watch.Reading chat = watch.chat();
    if (chat != null && chat.pageToken() != null && refusal.mayBlameThePageToken()) {
      return watch
          .at(chat.withoutToken())
          .interrupted(Health.waiting("lost its place in the chat, and starts again: " + why), now);
    }
    return switch (refusal.kind()) {
      case QUOTA -> watch.interrupted(Watch.NEW.health(), now);
      case TOO_SOON ->
          watch.interrupted(Health.waiting("YouTube asked for slower polls: " + why), now);
      case CHAT_ENDED -> watch.withoutChat(ENDED, now);
      case CHAT_CLOSED ->
          watch.withoutChat(Health.waiting("the chat is off or not public: " + why), now);
      case BAD_PAGE_TOKEN, NO_PLAYLIST, OTHER -> watch.withoutChat(Health.blocked(why), now);
    };
  }
}
