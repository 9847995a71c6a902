package dev.kickstand.grant;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.http.RenewableTokens;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The grants that one invocation uses. Each is read once, and refreshed when it has to be. */
public final class Grants {
  private static final Duration NEARLY_EXPIRED = Duration.ofSeconds(30);

  private final GrantStore store;
  private final TokenRenewer renewer;
  private final Map<GrantId, Optional<Grant>> cache = new ConcurrentHashMap<>();
  private final Set<GrantId> renewed = ConcurrentHashMap.newKeySet();

  public Grants(GrantStore store, TokenRenewer renewer) {
    this.store = store;
    this.renewer = renewer;
  }

  /** The grant, unless there is none or it has ended. */
  public Optional<Grant> working(GrantId id) {
    return find(id).filter(Grant::works);
  }

  public TokenSource tokens(GrantId id) {
    return new RenewableTokens() {
      @Override
      public String token() {
        return usableToken(id);
      }

      @Override
      public String replace(String rejected) {
        Grant.Pair pair = pair(id);
        String known = store.open(id, pair).accessToken();
        return known.equals(rejected) && store.isWorthRefreshing(id, pair)
            ? renew(id, pair)
            : known;
      }

      @Override
      public void refusedToo(String fresh) {
        Grant.Pair pair = pair(id);
        if (store.open(id, pair).accessToken().equals(fresh)) {
          cache.put(id, store.change(id, pair, grant -> grant.refusedWhenNew(pair)));
        }
      }
    };
  }

  private String usableToken(GrantId id) {
    Grant.Pair pair = pair(id);
    Tokens tokens = store.open(id, pair);
    Duration margin = renewed.contains(id) ? Duration.ZERO : NEARLY_EXPIRED;
    if (tokens.lifetime().compareTo(margin) > 0) {
      return tokens.accessToken();
    }
    try {
      return renew(id, pair);
    } catch (ApiException.TryLater e) {
      Tokens old = open(id);
      if (old.lifetime().isNegative()) {
        throw e;
      }
      return old.accessToken();
    }
  }

  /** Calls that fail side by side name the same stale pair, and so share one refresh. */
  private String renew(GrantId id, Grant.Pair stale) {
    try {
      cache.put(id, Optional.of(renewer.replace(id, stale)));
    } catch (ApiException.NeedsReconnect e) {
      cache.remove(id);
      throw e;
    }
    renewed.add(id);
    return open(id).accessToken();
  }

  private Tokens open(GrantId id) {
    return store.open(id, pair(id));
  }

  private Grant.Pair pair(GrantId id) {
    Optional<Grant> grant = find(id);
    return grant
        .map(Grant::pair)
        .orElseThrow(() -> TokenRenewer.needsReconnect(id, grant.map(Grant::problem).orElse(null)));
  }

  private Optional<Grant> find(GrantId id) {
    if (!cache.containsKey(id)) {
      cache.putIfAbsent(id, store.find(id));
    }
    return cache.getOrDefault(id, Optional.empty());
  }
}
