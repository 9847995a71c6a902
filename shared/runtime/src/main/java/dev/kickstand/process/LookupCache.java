package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.cache.LruCache;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** What the platforms last said about streams and names. It lasts as long as the instance. */
public final class LookupCache {
  /** Another instance does not learn of a change, so this is how stale a title can be. */
  private static final Duration STREAM_KEPT = Duration.ofSeconds(5);

  private static final Duration USER_KEPT = Duration.ofMinutes(1);
  private static final Duration PROFILE_KEPT = Duration.ofSeconds(30);
  private static final Duration CHATTER_STORED_EVERY = Duration.ofHours(6);
  private static final int CAPACITY = 1024;

  private final LruCache<ChannelId, Fresh<Controls.StreamInfo>> streams = new LruCache<>(CAPACITY);
  private final LruCache<String, Fresh<User>> users = new LruCache<>(CAPACITY);
  private final LruCache<String, Fresh<Controls.Profile>> profiles = new LruCache<>(CAPACITY);
  private final LruCache<String, Fresh<Long>> counts = new LruCache<>(CAPACITY);
  private final LruCache<String, Instant> chatters = new LruCache<>(8 * CAPACITY);
  private final Clock clock;

  private record Fresh<T>(T value, Instant until) {}

  public LookupCache(Clock clock) {
    this.clock = clock;
  }

  Controls.StreamInfo stream(ChannelId channel, Supplier<Controls.StreamInfo> ask) {
    return get(streams, channel, STREAM_KEPT, () -> Optional.of(ask.get())).orElseThrow();
  }

  void forgetStream(ChannelId channel) {
    streams.remove(channel);
  }

  /** A name that nobody has is not kept, since a spammer's account can be seconds old. */
  Optional<User> user(Platform platform, String name, Supplier<Optional<User>> ask) {
    return get(users, platform.key() + ":" + name.strip().toLowerCase(Locale.ROOT), USER_KEPT, ask);
  }

  Optional<Controls.Profile> profile(
      Platform platform, String name, Supplier<Optional<Controls.Profile>> ask) {
    return get(profiles, platform.key() + ":" + name.toLowerCase(Locale.ROOT), PROFILE_KEPT, ask);
  }

  /** Kept for the channel that asked, since a platform tells some counts to their owner alone. */
  Optional<Long> count(
      ChannelId asking, Controls.Audience which, User streamer, Supplier<Optional<Long>> ask) {
    return get(counts, asking + "/" + which + "/" + streamer.id(), PROFILE_KEPT, ask);
  }

  /** Whether this instance has lately written the chatter to {@link RecentChatters}. */
  boolean isStoredChatter(ChannelId channel, User user) {
    return chatters.get(channel + "/" + user).filter(clock.instant()::isBefore).isPresent();
  }

  void storedChatter(ChannelId channel, User user) {
    chatters.put(channel + "/" + user, clock.instant().plus(CHATTER_STORED_EVERY));
  }

  private <K, T> Optional<T> get(
      LruCache<K, Fresh<T>> cache, K key, Duration keep, Supplier<Optional<T>> ask) {
    return cache
        .get(key)
        .filter(known -> known.until().isAfter(clock.instant()))
        .map(Fresh::value)
        .or(
            () -> {
              Optional<T> answer = ask.get();
              answer.ifPresent(
                  value -> cache.put(key, new Fresh<>(value, clock.instant().plus(keep))));
              return answer;
            });
  }
}
