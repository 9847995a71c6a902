package dev.kickstand.youtube;

import dev.kickstand.relay.Health;
import dev.kickstand.store.Stored;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one YouTube source between runs.
 *
 * @param channel its channel, once a handle or an id has been looked up
 * @param chat the live chat that is being read
 * @param misses how many looks in a row found no chat
 * @param calledAt when YouTube was last asked about it
 */
record Watch(
    Health health, @Nullable Owner channel, @Nullable Reading chat, int misses, Instant calledAt)
    implements Stored {

  static final Watch NEW =
      new Watch(Health.waiting("waits for the target to go live"), null, null, 0, Instant.EPOCH);

  /** A channel, and the playlist in which its streams appear. */
  record Owner(String id, String uploads) {}

  /**
   * A place in a live chat.
   *
   * @param pageToken null until the backlog has been passed
   * @param leastWait what YouTube last asked for between two polls
   */
  record Reading(
      String videoId,
      String chatId,
      @Nullable String pageToken,
      Duration leastWait,
      Instant since) {
    Reading after(ChatPage page) {
      String next = page.nextToken();
      return new Reading(videoId, chatId, next == null ? pageToken : next, page.leastWait(), since);
    }

    Reading afresh() {
      return new Reading(videoId, chatId, null, leastWait, since);
    }
  }

  @Override
  public Instant expiresAt() {
    return calledAt.plus(Duration.ofDays(7));
  }

  Watch of(Owner found) {
    return new Watch(health, found, chat, misses, calledAt);
  }

  Watch at(Reading place) {
    return new Watch(health, channel, place, misses, calledAt);
  }

  /** The next look comes at once, and a chat that was being read keeps its place. */
  Watch paused() {
    return new Watch(chat == null ? health : NEW.health, channel, chat, 0, calledAt);
  }

  Watch reading(Reading place, Instant now) {
    return new Watch(
        Health.relaying("reading the chat of video " + place.videoId()), channel, place, 0, now);
  }

  Watch withoutChat(Health why, Instant now) {
    return new Watch(why, channel, null, misses + 1, now);
  }

  /** Keeps the place, to carry on from it. */
  Watch interrupted(Health why, Instant now) {
    return new Watch(why, channel, chat, misses + 1, now);
  }
}
