package dev.kickstand.grant;

import dev.kickstand.api.Tokens;
import dev.kickstand.aws.StackKey;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.json.Json;
import dev.kickstand.platform.Platforms;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grants in the tokens table. Tokens are encrypted here, bound to their account. */
public record GrantStore(Table table, StackKey key, Platforms platforms, Clock clock) {
  /** Three runs of the refresher, so that two can fail before a token lapses. */
  static final Duration REFRESH_AHEAD = Duration.ofMinutes(45);

  /** One run of the refresher and some slack. */
  private static final Duration VALIDATE_AHEAD = Duration.ofMinutes(20);

  private record Secrets(String access, @Nullable String refresh) {}

  public Optional<Grant> find(GrantId id) {
    return table.find(id.key(), Grant.class);
  }

  /** Stores a new consent in place of any earlier one. */
  public void connect(GrantId id, User user, Tokens tokens, Set<String> scopes) {
    Grant.Pair pair = seal(id, tokens);
    table.put(
        id.key(),
        new Grant(id, user, scopes, clock.instant(), pair, dueAt(id, pair), Instant.EPOCH, null));
  }

  public void forget(GrantId id) {
    table.delete(id.key());
  }

  /** The tokens in the clear, with the time that the access token has left. */
  public Tokens open(GrantId id, Grant.Pair pair) {
    Secrets secrets = Json.OWN.read(key.open(pair.sealed(), owner(id)), Secrets.class);
    Duration left = Duration.between(clock.instant(), pair.accessExpiresAt());
    return new Tokens(secrets.access(), secrets.refresh(), left, null);
  }

  Grant.Pair seal(GrantId id, Tokens tokens) {
    String secrets = Json.OWN.write(new Secrets(tokens.accessToken(), tokens.refreshToken()));
    return new Grant.Pair(
        Ids.shortRandom(),
        key.seal(secrets, owner(id)),
        clock.instant().plus(tokens.lifetime()),
        false);
  }

  Instant dueAt(GrantId id, Grant.Pair pair) {
    // Never in the past, or a run that pages through the due list could meet the grant again.
    Instant refresh =
        Collections.max(List.of(pair.accessExpiresAt().minus(REFRESH_AHEAD), clock.instant()));
    return platforms
        .oauth(id.platform())
        .validationInterval()
        .map(interval -> clock.instant().plus(interval).minus(VALIDATE_AHEAD))
        .filter(refresh::isAfter)
        .orElse(refresh);
  }

  /** After one refresh that did not end the 401s, only a token that is really dead gets another. */
  boolean isWorthRefreshing(GrantId id, Grant.Pair pair) {
    return !pair.refusedWhenNew()
        || platforms.oauth(id.platform()).reportsInvalid(open(id, pair).accessToken());
  }

  Optional<Row<Grant>> row(GrantId id) {
    return table.get(id.key(), Grant.class);
  }

  boolean swap(Row<Grant> expected, Grant grant) {
    return table.swap(expected.key(), Optional.of(expected), grant).isPresent();
  }

  /** Changes the grant only while it holds this pair, so never one that has since replaced it. */
  Optional<Grant> change(GrantId id, Grant.Pair pair, UnaryOperator<Grant> change) {
    return table.update(
        id.key(), Grant.class, stored -> stored.filter(grant -> grant.holds(pair)).map(change));
  }

  /** The grants that need attention, the most overdue first. */
  Stream<Grant> due() {
    return table
        .listedUpTo(Grant.DUE_LIST, Key.sortable(clock.instant()), Grant.class)
        .map(Row::value);
  }

  private static String owner(GrantId id) {
    return id.key().partition() + "/" + id.key().name();
  }
}
