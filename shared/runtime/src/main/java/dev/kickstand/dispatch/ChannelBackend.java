package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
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

/** What stands behind a handler's {@link Channel}: a stack's stores and platforms, or a test's. */
public interface ChannelBackend {
  ChannelId id();

  User owner();

  /** False once the streamer's grant has ended, unless the channel is watched anyway. */
  boolean isActive();

  boolean can(Permission permission);

  boolean hasScope(String scope);

  /** One for the whole batch, so that an edit in chat applies to the next line. */
  Settings settings();

  /** The runnable stores what has been decided so far, which must not wait for a platform. */
  Controls controls(Event event, Runnable beforeWaiting);

  KickClient kick();

  TwitchClient twitch();

  Optional<URI> commandsPage();

  Map<String, Instant> recentChatters();

  List<RecentMessage> recentChat(Instant since);

  void requestTick();

  Optional<Instant> lastPenalty(String userId);

  PendingWrites writes();
}
