package dev.kickstand.testkit;

import static java.util.Objects.requireNonNull;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.dispatch.ChannelBackend;
import dev.kickstand.dispatch.PendingWrites;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A channel as the test has set it up. */
record TestChannelBackend(ChannelState state, OutcomeRecorder recorder, PendingWrites writes)
    implements ChannelBackend {
  @Override
  public ChannelId id() {
    return state.id;
  }

  @Override
  public User owner() {
    return state.owner;
  }

  @Override
  public boolean isActive() {
    return true;
  }

  @Override
  public boolean can(Permission permission) {
    return state.granted.contains(permission);
  }

  @Override
  public boolean hasScope(String scope) {
    return state.scopes.contains(scope);
  }

  @Override
  public Settings settings() {
    return state.settings;
  }

  @Override
  public Controls controls(Event event, Runnable beforeWaiting) {
    return new RecordingControls(state, recorder);
  }

  @Override
  public KickClient kick() {
    requireOn(Platform.KICK);
    return requireNonNull(state.kick, "give the test channel a client with useKick");
  }

  @Override
  public TwitchClient twitch() {
    requireOn(Platform.TWITCH);
    return requireNonNull(state.twitch, "give the test channel a client with useTwitch");
  }

  @Override
  public Optional<URI> commandsPage() {
    return Optional.ofNullable(state.commandsPage);
  }

  @Override
  public Map<String, Instant> recentChatters() {
    return new TreeMap<>(state.chatters);
  }

  @Override
  public List<RecentMessage> recentChat(Instant since) {
    return state.recentChat.stream()
        .filter(
            each ->
                !each.at().isBefore(since) && each.at().plus(RecentMessage.KEPT).isAfter(state.now))
        .toList();
  }

  @Override
  public void requestTick() {
    state.tickRequested = true;
    recorder.tickRequested = true;
  }

  @Override
  public Optional<Instant> lastPenalty(String userId) {
    return Optional.ofNullable(state.penalized.get(userId));
  }

  private void requireOn(Platform platform) {
    if (id().platform() != platform) {
      throw new IllegalArgumentException(id() + " has no " + platform.title() + " client");
    }
  }
}
