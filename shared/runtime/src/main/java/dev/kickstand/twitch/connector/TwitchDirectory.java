package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.platform.ChannelDirectory;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Public facts about Twitch's channels. */
record TwitchDirectory(ClientFactory clients) implements ChannelDirectory {
  @Override
  public Optional<User> find(String idOrLogin) {
    return idOrLogin.matches("\\d{1,18}")
        ? clients.ofApp().users().byId(idOrLogin).map(UserMapper::user)
        : named(idOrLogin);
  }

  Optional<User> named(String login) {
    return clients.ofApp().users().byLogin(login).map(UserMapper::user);
  }

  @Override
  public Set<ChannelId> live(Collection<ChannelId> channels) {
    return clients
        .ofApp()
        .streams()
        .ofUsers(channels.stream().map(ChannelId::userId).toList())
        .stream()
        .flatMap(stream -> UserMapper.channel(stream.user().id()).stream())
        .collect(Collectors.toUnmodifiableSet());
  }
}
