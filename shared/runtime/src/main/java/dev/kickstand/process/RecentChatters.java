package dev.kickstand.process;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A channel's chatters of the last day whose display name is in another script than their login,
 * which Twitch cannot look up. Other chatters cost nothing, and these a write every few hours.
 */
public final class RecentChatters {
  private static final Duration KEPT = Duration.ofDays(1);

  private final ChannelId channel;
  private final Table table;
  private final LookupCache cache;
  private final Clock clock;
  private final Set<User> unstored = new HashSet<>();

  private record Chatter(User user, Instant expiresAt) implements Stored {}

  public RecentChatters(ChannelId channel, Table table, LookupCache cache, Clock clock) {
    this.channel = channel;
    this.table = table;
    this.cache = cache;
    this.clock = clock;
  }

  static boolean isLocalized(String name) {
    return name.chars().anyMatch(c -> c > 127);
  }

  void add(User sender) {
    if (isLocalized(sender.name()) && !cache.isStoredChatter(channel, sender)) {
      unstored.add(sender);
    }
  }

  void store() {
    Instant until = clock.instant().plus(KEPT);
    table.putAll(
        unstored.stream()
            .collect(
                toMap(
                    user -> key(user.name(), user.id()),
                    user -> new Chatter(user, until),
                    (one, other) -> one)));
    unstored.forEach(user -> cache.storedChatter(channel, user));
    unstored.clear();
  }

  /** Absent too if two of them have the name, since the wrong one must not be banned. */
  Optional<User> named(String name) {
    Collection<User> found =
        Stream.concat(
                table.under(key(name, ""), Chatter.class).map(row -> row.value().user()),
                unstored.stream())
            .filter(user -> user.name().equalsIgnoreCase(name))
            .collect(toMap(User::id, user -> user, (old, latest) -> latest))
            .values();
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  private Key key(String name, String userId) {
    return Key.of(channel, "chatter#" + Ids.of(name.toLowerCase(Locale.ROOT)) + "#" + userId);
  }
}
