package dev.kickstand.youtube;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.log.Log;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelayIntake;
import dev.kickstand.relay.RelayRoute;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.work.JobReport;
import dev.kickstand.youtube.client.ChatPage;
import dev.kickstand.youtube.client.YouTubeApi;
import dev.kickstand.youtube.client.YouTubeException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes one source one step on: finds its chat if need be, reads a page, and relays it. */
public record ChatReader(
    YouTubeApi api, SourceStateStore states, RelayIntake intake, Clock clock, Log log) {
  /** More than any target could post before the next poll. */
  private static final int MOST_LINES_A_POLL = 400;

  private static final Duration LOOK_FOR_OTHER_STREAMS = Duration.ofMinutes(15);

  private static final RelayHealth ENDED = RelayHealth.waiting("the live chat has ended");
  private static final RelayHealth NONE_FOUND = RelayHealth.waiting("no live chat was found");

  /** Stores the new place only after the lines are queued, so a failure reads them again. */
  void step(RelaySource.YouTube source, List<RelayRoute> routes, JobReport report) {
    SourceState state = states.of(source);
    try {
      state = state.chat() == null ? look(source, state) : state;
      SourceState.Reading chat = state.chat();
      state = chat == null ? state : read(state, chat, routes, report);
    } catch (YouTubeException refusal) {
      state = after(refusal, state);
      if (refusal.kind() == YouTubeException.Kind.QUOTA) {
        states.change(Quota::refused);
        report.problem(source + ": " + refusal.getMessage());
      }
    } catch (ApiException failure) {
      state =
          state.interrupted(
              RelayHealth.waiting("YouTube is not answering: " + Log.describe(failure)),
              clock.instant());
      report.problem(source + ": " + state.health().detail());
    }
    states.store(source, state);
    if (state.health().state() == RelayHealth.State.BLOCKED) {
      report.problem(source + ": " + state.health().detail());
    }
  }

  private SourceState look(RelaySource.YouTube source, SourceState state) {
    if (source.isVideo()) {
      return found(new ChatFinder.Found(api.liveAmong(List.of(source.name())), ""), state);
    }
    Optional<SourceState.Owner> owner =
        Optional.ofNullable(state.channel())
            .or(
                () ->
                    api.channel(source.name())
                        .map(
                            found ->
                                new SourceState.Owner(
                                    found.id(), found.uploads(), List.of(), Instant.EPOCH)));
    if (owner.isEmpty()) {
      return state.withoutChat(
          RelayHealth.blocked("YouTube has no channel " + source.name()), clock.instant());
    }
    ChatFinder.Found found = new ChatFinder(api, states).find(owner.get(), state.misses());
    return found(found, state.of(owner.get().with(found.live(), clock.instant())));
  }

  private SourceState found(ChatFinder.Found found, SourceState state) {
    Instant now = clock.instant();
    if (!found.live().isEmpty()) {
      YouTubeApi.Live first = found.live().get(0);
      return state.at(
          new SourceState.Reading(first.videoId(), first.chatId(), null, Duration.ZERO, now, null));
    }
    if (!found.searchProblem().isEmpty()) {
      return state.withoutChat(
          RelayHealth.waiting(NONE_FOUND.detail() + "; " + found.searchProblem()), now);
    }
    // Until the next search, what became of the last one is still news.
    boolean stillSo =
        state.health().equals(ENDED)
            || (state.health().detail().startsWith(NONE_FOUND.detail())
                && !ChatFinder.searchesAfter(state.misses()));
    return state.withoutChat(stillSo ? state.health() : NONE_FOUND, now);
  }

  private SourceState read(
      SourceState state, SourceState.Reading stored, List<RelayRoute> routes, JobReport report) {
    Instant now = clock.instant();
    boolean wasAway = now.isAfter(state.calledAt().plus(RelayIntake.TOO_OLD));
    SourceState.Reading chat = wasAway ? stored.afresh() : stored;
    ChatPage page = api.poll(chat.chatId(), chat.pageToken());
    report.count("YouTube polls");
    List<ChatPage.Line> lines = chat.newIn(page);
    routes.forEach(route -> relay(lines, route));
    report.count("YouTube lines read", lines.size());
    return hasEnded(page, chat)
        ? state.withoutChat(ENDED, now)
        : withOtherStreams(state).reading(chat.after(page, now), clock.instant());
  }

  /** A stream that drops out may come back, and people write on meanwhile. */
  private boolean hasEnded(ChatPage page, SourceState.Reading chat) {
    return page.last()
        || (page.offline()
            && page.lines().isEmpty()
            && api.liveAmong(List.of(chat.videoId())).isEmpty());
  }

  /** The look is only for the status, so its failure must not cost the place in the chat. */
  private SourceState withOtherStreams(SourceState state) {
    SourceState.Owner owner = state.channel();
    Instant now = clock.instant();
    if (owner == null || now.isBefore(owner.lookedAt().plus(LOOK_FOR_OTHER_STREAMS))) {
      return state;
    }
    try {
      return state.of(owner.with(new ChatFinder(api, states).amongUploads(owner), now));
    } catch (YouTubeException | ApiException e) {
      log.warn("a channel's other streams were not looked for", e);
      return state.of(owner.with(List.of(), now));
    }
  }

  private void relay(List<ChatPage.Line> lines, RelayRoute route) {
    Relay relay = route.relay();
    int surplus = Math.max(0, lines.size() - MOST_LINES_A_POLL);
    lines.stream().skip(surplus).forEach(line -> intake.offer(asChat(line, relay.to()), route));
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

  /** As the bot's rules take it. YouTube has no channel here, so the target stands in. */
  private static ChatMessage asChat(ChatPage.Line line, ChannelId target) {
    return new ChatMessage(
        new Origin(
            Ids.of(RelaySource.YouTube.SITE, line.id()),
            target,
            line.at(),
            "liveChatMessage",
            "{}"),
        line.id(),
        new User(line.authorId(), "", line.authorName()),
        Role.VIEWER,
        Set.of(),
        List.of(new ChatMessage.Text(line.text())),
        null,
        false);
  }

  private SourceState after(YouTubeException refusal, SourceState state) {
    Instant now = clock.instant();
    String why = String.valueOf(refusal.getMessage());
    log.info(why);
    SourceState.Reading chat = state.chat();
    if (chat != null && chat.pageToken() != null && refusal.mayBeAboutThePageToken()) {
      return state
          .at(chat.withoutToken())
          .interrupted(
              RelayHealth.waiting("lost its place in the chat, and starts again: " + why), now);
    }
    return switch (refusal.kind()) {
      case QUOTA -> state.interrupted(SourceState.NEW.health(), now);
      case TOO_SOON ->
          state.interrupted(RelayHealth.waiting("YouTube asked for slower polls: " + why), now);
      case CHAT_ENDED -> state.withoutChat(ENDED, now);
      case CHAT_CLOSED ->
          state.withoutChat(RelayHealth.waiting("the chat is off or not public: " + why), now);
      case BAD_PAGE_TOKEN, NO_PLAYLIST, OTHER -> state.withoutChat(RelayHealth.blocked(why), now);
    };
  }
}
