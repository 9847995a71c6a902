package dev.kickstand.grant;

import static java.util.Objects.requireNonNull;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.log.Log;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.Platforms;
import dev.kickstand.work.JobReport;
import dev.kickstand.work.Workers;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps idle grants fresh, and validates those whose platform requires it. A grant that has been
 * seen to leaves the due list, so a run that ends early is carried on by the next.
 */
public record Refresher(
    GrantStore store,
    TokenRenewer renewer,
    Platforms platforms,
    Workers workers,
    Deadline deadline,
    Log log) {
  private static final Duration MIN_TIME_PER_GRANT =
      TokenRenewer.MIN_TIME_TO_REFRESH.multipliedBy(3);

  public JobReport run() {
    JobReport report = new JobReport();
    Set<Platform> on = EnumSet.noneOf(Platform.class);
    for (Platform platform : platforms.known()) {
      report.attempt(
          platform.key(),
          log,
          () -> {
            if (platforms.isOn(platform)) {
              on.add(platform);
              validateAppToken(platform);
            }
          });
    }
    workers.each(
        store
            .due()
            .takeWhile(grant -> deadline.allows(MIN_TIME_PER_GRANT))
            .filter(grant -> on.contains(grant.id().platform()))
            .iterator(),
        grant -> report.attempt(grant.id(), log, () -> report.count(refreshOrValidate(grant))));
    return report;
  }

  private String refreshOrValidate(Grant grant) {
    GrantId id = grant.id();
    Grant.Pair pair = requireNonNull(grant.pair());
    Tokens tokens = store.open(id, pair);
    if (tokens.lifetime().compareTo(GrantStore.REFRESH_AHEAD) > 0 && grant.problem() == null) {
      Optional<Set<String>> scopes =
          platforms.oauth(id.platform()).introspect(tokens.accessToken());
      if (scopes.isPresent()) {
        // An answer that names no scopes says nothing about them.
        Set<String> granted = scopes.get().isEmpty() ? grant.scopes() : scopes.get();
        store.change(id, pair, stored -> stored.checked(granted, store.dueAt(id, pair)));
        return "validated";
      }
    }
    try {
      renewer.replace(id, pair);
      return "refreshed";
    } catch (ApiException.NeedsReconnect ended) {
      return "ended";
    }
  }

  private void validateAppToken(Platform platform) {
    OAuthApi oauth = platforms.oauth(platform);
    if (oauth.validationInterval().isPresent()) {
      TokenSource tokens = platforms.identity().appToken(platform);
      String token = tokens.token();
      if (oauth.introspect(token).isEmpty()) {
        tokens.replace(token);
      }
    }
  }
}
