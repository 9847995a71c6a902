package dev.kickstand.kick.connector;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.event.User;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickUsers;

/** Learns whose token this is. Either scope is enough, since Kick may grant fewer than asked. */
final class TokenOwner {
  private final ClientFactory clients;
  private final KickClient own;

  TokenOwner(ClientFactory clients, String accessToken) {
    this.clients = clients;
    this.own = clients.with(TokenSource.of(accessToken));
  }

  User find() {
    KickUsers.Profile profile;
    try {
      profile = own.users().me();
    } catch (ApiException e) {
      if (!lacksScope(e)) {
        throw e;
      }
      KickChannels.Details channel = own.channels().mine();
      return UserMapper.user(channel.broadcasterUserId(), channel.slug(), "");
    }
    return UserMapper.user(profile.userId(), slug(profile.userId()), profile.name());
  }

  /** Never guessed from the username: the allow-list trusts it, and a guess could be another's. */
  private String slug(long userId) {
    try {
      return slug(own, userId);
    } catch (ApiException e) {
      if (!lacksScope(e)) {
        throw e;
      }
      return slug(clients.ofApp(), userId);
    }
  }

  private static String slug(KickClient client, long userId) {
    try {
      return client.channels().byId(userId).map(KickChannels.Details::slug).orElse("");
    } catch (ApiException.Refused e) {
      if (e.status() != 400 && e.status() != 404) {
        throw e;
      }
      // An account that skipped Kick's onboarding has none, and can still be allowed by its id.
      return "";
    }
  }

  /** Kick has been seen to answer 401, and its specification allows 403. */
  private static boolean lacksScope(ApiException failure) {
    return failure instanceof ApiException.NeedsReconnect
        || (failure instanceof ApiException.Refused && failure.status() == 403);
  }
}
