package dev.kickstand.handler;

import dev.kickstand.ChannelId;
import dev.kickstand.event.Tick;
import dev.kickstand.event.User;
import dev.kickstand.kick.KickClient;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The channel that an event happened in, as one handler sees it. Kickstand implements it. */
public interface Channel {
  ChannelId id();

  User owner();

  /** The stack's time. Use it instead of the system's, so that tests can move it. */
  Instant now();

  /**
   * Queues a chat line. It goes out in order, split if it is too long, and once even if the handler
   * is retried. Nothing is said in a watched channel, or in answer to late chat. A line that could
   * not be posted within ten minutes is dropped and counted.
   */
  void say(String text);

  /** The same, for a line that is worth posting only within a shorter time. */
  default void say(String text, Duration within) {
    say(text);
  }

  /** Like {@link #say}, shown as a reply when the event is a chat message. */
  void reply(String text);

  default void reply(String text, Duration within) {
    reply(text);
  }

  /**
   * Queues a line that the sandbox has yet to work out, so it may follow later lines. A channel can
   * have 120 a minute. One beyond that, or that has waited 30 seconds, is dropped and noted.
   */
  default void sayDeferred(DeferredMessage message) {
    throw new UnsupportedOperationException(id() + " has no sandbox");
  }

  /** A sample of up to 16 who have written in chat, by display name, with when they last did. */
  default Map<String, Instant> recentChatters() {
    return Map.of();
  }

  /**
   * The channel's own chat from this time on, oldest first, if a feature has called {@link
   * App#keepRecentChat}. It costs a read for every 4 KB. A batch whose last write fails is missing.
   */
  default List<RecentMessage> recentChat(Instant since) {
    return List.of();
  }

  /** Whether the event is a chat line that arrived minutes late. A replayed one does not count. */
  default boolean isLate() {
    return false;
  }

  /** Whether the streamer has granted this. A watched channel has granted nothing. */
  boolean can(Permission permission);

  /** Whether the streamer has granted one of the platform's own scopes. */
  boolean hasScope(String scope);

  /**
   * Moderation, the stream and rewards, the same on every platform. The channel waits for each
   * call.
   */
  Controls controls();

  /** Deletes, timeouts and bans for which the channel does not wait. */
  default Effects effects() {
    return new ImmediateEffects(this, "");
  }

  default Overlay overlay() {
    throw new UnsupportedOperationException(id() + " has no overlay");
  }

  default Hooks hooks() {
    throw new UnsupportedOperationException(id() + " has no hooks");
  }

  /**
   * Kick's whole API with the streamer's token.
   *
   * @throws IllegalArgumentException in a channel of another platform
   */
  default KickClient kick() {
    throw new IllegalArgumentException(id() + " has no Kick client");
  }

  /**
   * Twitch's Helix API with the streamer's token.
   *
   * @throws IllegalArgumentException in a channel of another platform
   */
  default TwitchClient twitch() {
    throw new IllegalArgumentException(id() + " has no Twitch client");
  }

  /** The public page that lists the channel's commands, if the stack serves one. */
  default Optional<URI> commandsPage() {
    return Optional.empty();
  }

  Settings settings();

  Memory memory();

  default Balances balances(Ledger ledger) {
    throw new UnsupportedOperationException(id() + " has no ledgers");
  }

  /** Keeps this event from the handlers registered after this one, even if this one then throws. */
  void stopHere();

  /** Asks for one {@link Tick} within about a minute, live or not. */
  void requestTick();

  /** Writes what was done and why to the log, under the event's id. */
  void note(String action, Map<String, String> details);
}
