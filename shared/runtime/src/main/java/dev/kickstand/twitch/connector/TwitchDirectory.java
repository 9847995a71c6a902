package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.platform.Directory;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Public facts about Twitch's channels. */
record TwitchDirectory(Clients clients) implements Directory {
  @Override
  public Optional<User> find(String idOrLogin) {
    return idOrLogin.matches("\\d{1,18}")
        ? clients.ofApp().users().byId(idOrLogin).map(People::user)
        : named(idOrLogin);
  }

  Optional<User> named(String login) {
    return clients.ofApp().users().byLogin(login).map(People::user);
  }

  @Override
  public Set<ChannelId> live(Collection<ChannelId> channels) {
    return clients
        .ofApp()
        .streams()
        .ofUsers(channels.stream().map(ChannelId::userId).toList())
        .stream()
        .flatMap(stream -> People.channel(stream.user().id()).stream())
        .collect(Collectors.toUnmodifiableSet());
  }
}
