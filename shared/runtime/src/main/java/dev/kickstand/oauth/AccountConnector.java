package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.Channels;
import dev.kickstand.event.User;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.App;
import dev.kickstand.log.Log;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.AppRequirements;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.Platforms;
import dev.kickstand.reconcile.SubscriptionRepairer;
import dev.kickstand.work.JobReport;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Admits an account that has consented, by whichever flow. */
public record AccountConnector(
    App app,
    Platforms platforms,
    AccessPolicy accessPolicy,
    GrantStore grants,
    Channels channels,
    SubscriptionRepairer repairer,
    Log log) {

  public ConnectResult connect(Platform platform, AccountRole role, Tokens tokens) {
    OAuthApi oauth = platforms.oauth(platform);
    User account;
    boolean allowed = false;
    try {
      account = oauth.identify(tokens.accessToken());
      allowed = accessPolicy.allows(platform, role, account);
    } finally {
      if (!allowed) {
        revoke(oauth, tokens);
      }
    }
    ChannelId id = new ChannelId(platform, account.id());
    Log accountLog = log.with("channel", id).with("role", role.name().toLowerCase(Locale.ROOT));
    if (!allowed) {
      accountLog.warn("refused an account that is not allowed");
      return new ConnectResult.NotAllowed(
          account,
          accessPolicy.denies(platform, account)
              ? AccessPolicy.DENIED
              : AccessPolicy.setting(platform, role));
    }
    AppRequirements requirements = platforms.requirements(platform, app);
    Set<String> scopes = granted(oauth, tokens, requirements.scopes(role));
    grants.connect(
        role == AccountRole.BOT ? GrantId.ofBot(platform) : GrantId.of(id),
        account,
        tokens,
        scopes);
    accountLog.info("connected");
    if (role == AccountRole.BOT) {
      return new ConnectResult.Bot(account);
    }
    channels.slugs().assign(channels.connect(id, account));
    channels.moderators().rename(id, account);
    return new ConnectResult.Streamer(
        account, id, requirements.shortfalls(scopes), subscribe(id).orElse(null));
  }

  /** Learns who has consented, and keeps nothing of the consent. */
  User identify(Platform platform, Tokens tokens) {
    OAuthApi oauth = platforms.oauth(platform);
    User account = oauth.identify(tokens.accessToken());
    // Neither platform says whether revoking one token spares the account's others.
    boolean hasGrant =
        Stream.of(GrantId.of(new ChannelId(platform, account.id())), GrantId.ofBot(platform))
            .flatMap(id -> grants.find(id).stream())
            .anyMatch(grant -> grant.user().id().equals(account.id()));
    if (!hasGrant) {
      revoke(oauth, tokens);
    }
    return account;
  }

  Sessions sessions() {
    return new Sessions(channels, accessPolicy, platforms.context().clock());
  }

  /** By OAuth's rule, an answer that names no scopes granted those asked for. Asking is surer. */
  private static Set<String> granted(OAuthApi oauth, Tokens tokens, Set<String> asked) {
    try {
      return tokens.scopes() != null
          ? tokens.scopes()
          : oauth.introspect(tokens.accessToken()).filter(named -> !named.isEmpty()).orElse(asked);
    } catch (ApiException e) {
      return asked;
    }
  }

  /** A failure here does not undo the connection: the reconciler carries on. */
  private Optional<String> subscribe(ChannelId id) {
    try {
      Map<String, String> missing = repairer.fix(id, new JobReport());
      return missing.entrySet().stream()
          .map(each -> each.getKey() + ": " + each.getValue())
          .reduce((one, other) -> one + "; " + other);
    } catch (RuntimeException e) {
      log.with("channel", id).warn("subscribing is left to the reconciler", e);
      return Optional.of(Log.describe(e));
    }
  }

  private void revoke(OAuthApi oauth, Tokens tokens) {
    try {
      oauth.revoke(tokens);
    } catch (ApiException e) {
      log.warn("tokens that were not kept could not be revoked", e);
    }
  }
}
