package dev.kickstand.kick.connector;

import static dev.kickstand.http.NotFound.unless404;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.event.User;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickUsers;
import dev.kickstand.platform.ChannelDirectory;
import dev.kickstand.platform.StreamApi;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Public facts about Kick's channels. */
record KickDirectory(ClientFactory clients) implements ChannelDirectory {
  private static final Pattern SLUG = Pattern.compile("[a-z0-9_-]{1,25}");

  @Override
  public Optional<User> find(String idOrLogin) {
    return ClientFactory.isNumber(idOrLogin)
        ? clients.ofApp().channels().byId(ClientFactory.number(idOrLogin)).map(this::owner)
        : named(idOrLogin);
  }

  Optional<User> named(String slugOrUsername) {
    return channelNamed(slugOrUsername).map(this::owner);
  }

  /** Kick finds slugs only, and the slug of the username some_name is often some-name. */
  Optional<KickChannels.Details> channelNamed(String slugOrUsername) {
    String name = slugOrUsername.toLowerCase(Locale.ROOT);
    if (!SLUG.matcher(name).matches()) {
      return Optional.empty();
    }
    KickChannels channels = clients.ofApp().channels();
    return channels
        .bySlug(name)
        .or(() -> name.contains("_") ? channels.bySlug(name.replace('_', '-')) : Optional.empty());
  }

  @Override
  public Set<ChannelId> live(Collection<ChannelId> channels) {
    return streams(channels).keySet();
  }

  @Override
  public Map<ChannelId, StreamApi.Details> streams(Collection<ChannelId> channels) {
    List<Long> ids = channels.stream().map(ClientFactory::number).toList();
    KickClient kick = clients.ofApp();
    // The list of streams is newer than Kick's published specification, so it may be missing.
    return unless404(() -> kick.livestreams().ofUsers(ids))
        .map(
            streams ->
                streams.stream()
                    .map(
                        stream ->
                            Map.entry(
                                stream.broadcasterUser().id(),
                                KickStreamApi.detailsOf(
                                    stream.title(), stream.category(), stream.tags()))))
        .orElseGet(
            () ->
                kick.channels().byIds(ids).stream()
                    .filter(channel -> channel.stream().isLive())
                    .map(
                        channel ->
                            Map.entry(
                                channel.broadcasterUserId(), KickStreamApi.detailsOf(channel))))
        .collect(
            Collectors.toMap(
                each -> ChannelId.kick(each.getKey()), Map.Entry::getValue, (one, other) -> one));
  }

  User owner(KickChannels.Details channel) {
    return UserMapper.user(
        channel.broadcasterUserId(), channel.slug(), username(channel.broadcasterUserId()));
  }

  private String username(long userId) {
    try {
      return clients.ofApp().users().byId(userId).map(KickUsers.Profile::name).orElse("");
    } catch (ApiException e) {
      // Kick has refused this to app tokens, and the slug will do as a name.
      return "";
    }
  }
}
