package dev.kickstand.youtube;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.kickstand.relay.RelayHealth;
import dev.kickstand.store.Stored;
import dev.kickstand.youtube.client.ChatPage;
import dev.kickstand.youtube.client.YouTubeApi;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one YouTube source between runs.
 *
 * @param channel its channel, once a handle or an id has been looked up
 * @param chat the live chat that is being read
 * @param misses how many looks in a row found no chat
 * @param calledAt when YouTube was last asked about it
 */
record SourceState(
    RelayHealth health,
    @Nullable Owner channel,
    @Nullable Reading chat,
    int misses,
    Instant calledAt)
    implements Stored {

  static final SourceState NEW =
      new SourceState(
          RelayHealth.waiting("waits for the target to go live"), null, null, 0, Instant.EPOCH);

  /**
   * A channel, and the playlist in which its streams appear.
   *
   * @param live its videos that were live when it was last looked at
   */
  record Owner(String id, String uploads, List<String> live, Instant lookedAt) {
    Owner {
      live = requireNonNullElse(live, List.of());
      lookedAt = requireNonNullElse(lookedAt, Instant.EPOCH);
    }

    Owner with(List<YouTubeApi.Live> found, Instant now) {
      return new Owner(id, uploads, found.stream().map(YouTubeApi.Live::videoId).toList(), now);
    }
  }

  /**
   * A place in a live chat.
   *
   * @param pageToken null until the backlog has been passed
   * @param leastWait what YouTube last asked for between two polls
   * @param readUntil when the last line that was seen was written; null before the first poll
   */
  record Reading(
      String videoId,
      String chatId,
      @Nullable String pageToken,
      Duration leastWait,
      Instant since,
      @Nullable Instant readUntil) {
    Reading after(ChatPage page, Instant now) {
      Instant seen =
          Stream.concat(page.lines().stream().map(ChatPage.Line::at), Stream.ofNullable(readUntil))
              .max(Comparator.naturalOrder())
              .orElse(now);
      String next = page.nextToken();
      return new Reading(
          videoId, chatId, next == null ? pageToken : next, page.leastWait(), since, seen);
    }

    /** A page without a token is a backlog, of which only what came since the last poll is new. */
    List<ChatPage.Line> newIn(ChatPage page) {
      return page.lines().stream()
          .filter(line -> pageToken != null || (readUntil != null && line.at().isAfter(readUntil)))
          .toList();
    }

    Reading withoutToken() {
      return new Reading(videoId, chatId, null, leastWait, since, readUntil);
    }

    Reading afresh() {
      return new Reading(videoId, chatId, null, leastWait, since, null);
    }
  }

  @Override
  public Instant expiresAt() {
    return calledAt.plus(Duration.ofDays(7));
  }

  SourceState of(Owner found) {
    return new SourceState(health, found, chat, misses, calledAt);
  }

  SourceState at(Reading place) {
    return new SourceState(health, channel, place, misses, calledAt);
  }

  /** The next look comes at once, and a chat that was being read keeps its place. */
  SourceState paused() {
    return new SourceState(chat == null ? health : NEW.health, channel, chat, 0, calledAt);
  }

  SourceState reading(Reading place, Instant now) {
    String leftOut =
        Stream.ofNullable(channel)
            .flatMap(owner -> owner.live().stream())
            .filter(video -> !video.equals(place.videoId()))
            .map(
                video ->
                    "; youtube:"
                        + video
                        + " is live too, and left out unless it has a relay of its own")
            .collect(joining());
    return new SourceState(
        RelayHealth.relaying("reading the chat of video " + place.videoId() + leftOut),
        channel,
        place,
        0,
        now);
  }

  SourceState withoutChat(RelayHealth why, Instant now) {
    return new SourceState(why, channel, null, misses + 1, now);
  }

  /** Keeps the place, to carry on from it. */
  SourceState interrupted(RelayHealth why, Instant now) {
    return new SourceState(why, channel, chat, misses + 1, now);
  }
}
