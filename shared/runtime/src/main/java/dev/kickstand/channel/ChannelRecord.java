package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.store.Stored;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A channel that is ours, or was.
 *
 * @param connected true from the streamer's consent until a disconnect, also if the grant has ended
 * @param watchedAs the entry of WATCHED_CHANNELS that names it
 * @param settings where each setting's current document is
 * @param changedAt when it was last connected, watched or given up
 * @param slug the name that leads to its public pages; null while only its id does
 */
public record ChannelRecord(
    ChannelId id,
    User owner,
    boolean connected,
    @Nullable String watchedAs,
    Map<String, Document> settings,
    SubscriptionState coverage,
    Instant changedAt,
    @Nullable String slug)
    implements Stored {
  /** Kick has delivered for days after a delete, so the reconciler keeps looking. */
  private static final Duration FORMER_CHANNEL_RETENTION = Duration.ofDays(30);

  /** A version of a setting, in so many items. */
  public record Document(String revision, int parts) {}

  static ChannelRecord blank(ChannelId id, User owner, Instant now) {
    return new ChannelRecord(
        id, owner, false, null, Map.of(), SubscriptionState.UNCHECKED, now, null);
  }

  public boolean watched() {
    return watchedAs != null;
  }

  public boolean ours() {
    return connected || watched();
  }

  /** Where its viewers find its commands. */
  public String commandsPath() {
    return "/commands/" + id.platform().key() + "/" + (slug == null ? id.userId() : slug);
  }

  @Override
  public @Nullable Instant expiresAt() {
    return ours() || !settings.isEmpty() ? null : changedAt.plus(FORMER_CHANNEL_RETENTION);
  }

  @Override
  public Optional<Listing> listing() {
    return Optional.of(new Listing(list(id.platform()), id.userId()));
  }

  static String list(Platform platform) {
    return "channels#" + platform.key();
  }

  ChannelRecord connectedAs(User account, Instant now) {
    return new ChannelRecord(
        id, account, true, watchedAs, settings, coverage.withoutBackoff(), now, slug);
  }

  ChannelRecord disconnected(Instant now) {
    return new ChannelRecord(id, owner, false, watchedAs, settings, coverage, now, slug);
  }

  ChannelRecord watchedAs(@Nullable String entry, Instant now) {
    return new ChannelRecord(id, owner, connected, entry, settings, coverage, now, slug);
  }

  ChannelRecord withSlug(@Nullable String name) {
    return new ChannelRecord(id, owner, connected, watchedAs, settings, coverage, changedAt, name);
  }

  ChannelRecord erased() {
    User anonymized = watched() ? owner : new User(id.userId(), "", "");
    return new ChannelRecord(
        id, anonymized, connected, watchedAs, Map.of(), coverage, changedAt, null);
  }

  ChannelRecord with(SubscriptionState checked) {
    return new ChannelRecord(id, owner, connected, watchedAs, settings, checked, changedAt, slug);
  }

  ChannelRecord with(String setting, Document document) {
    Map<String, Document> all = new TreeMap<>(settings);
    all.put(setting, document);
    return new ChannelRecord(id, owner, connected, watchedAs, all, coverage, changedAt, slug);
  }
}
