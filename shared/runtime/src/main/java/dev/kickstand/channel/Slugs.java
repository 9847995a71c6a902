package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names in public pages' addresses. A channel's record holds a slug only while that leads back
 * to it, so a link in its chat never opens the page of someone who has since taken the name.
 */
public record Slugs(Channels channels) {
  private static final Pattern NAME = Pattern.compile("[\\w-]{1,64}");
  private static final Pattern ID = Pattern.compile("\\d+");

  private record Holder(ChannelId channel, @Nullable Instant expiresAt) implements Stored {}

  /** Digits always mean the id. */
  public Optional<ChannelRecord> find(Platform platform, String idOrSlug) {
    if (!NAME.matcher(idOrSlug).matches()) {
      return Optional.empty();
    }
    return ID.matcher(idOrSlug).matches()
        ? channels.find(new ChannelId(platform, idOrSlug))
        : holder(platform, idOrSlug.toLowerCase(Locale.ROOT));
  }

  /** For a channel whose login the platform has just confirmed. It takes it from any other. */
  public void assign(ChannelRecord channel) {
    String slug = wanted(channel);
    if (Objects.equals(slug, channel.slug())) {
      return;
    }
    release(channel);
    if (slug != null) {
      holder(channel.id().platform(), slug).ifPresent(this::release);
      channels.table().put(key(channel.id().platform(), slug), new Holder(channel.id(), null));
      channels.change(channel.id(), stored -> stored.withSlug(slug));
    }
  }

  /** For a channel that connected under an earlier release. Its login may be stale by now. */
  public void assignIfFree(ChannelRecord channel) {
    String slug = wanted(channel);
    if (!channel.connected() || channel.slug() != null || slug == null) {
      return;
    }
    Holder ours = new Holder(channel.id(), null);
    Key key = key(channel.id().platform(), slug);
    if (channels
        .table()
        .update(key, Holder.class, stored -> stored.or(() -> Optional.of(ours)))
        .equals(Optional.of(ours))) {
      channels.change(
          channel.id(), stored -> slug.equals(wanted(stored)) ? stored.withSlug(slug) : stored);
    }
  }

  public void release(ChannelRecord channel) {
    String slug = channel.slug();
    if (slug != null) {
      channels.change(channel.id(), stored -> stored.withSlug(null));
      Holder expired = new Holder(channel.id(), channels.clock().instant());
      channels
          .table()
          .update(
              key(channel.id().platform(), slug),
              Holder.class,
              stored ->
                  stored.filter(old -> old.channel().equals(channel.id())).map(old -> expired));
    }
  }

  private Optional<ChannelRecord> holder(Platform platform, String slug) {
    return channels
        .table()
        .find(key(platform, slug), Holder.class)
        .flatMap(holder -> channels.find(holder.channel()))
        .filter(channel -> slug.equals(channel.slug()));
  }

  private static @Nullable String wanted(ChannelRecord channel) {
    String login = channel.owner().login().toLowerCase(Locale.ROOT);
    return NAME.matcher(login).matches() && !ID.matcher(login).matches() ? login : null;
  }

  private static Key key(Platform platform, String slug) {
    return new Key("slug#" + platform.key() + "#" + slug, "holder");
  }
}
