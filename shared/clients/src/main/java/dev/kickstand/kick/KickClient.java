package dev.kickstand.kick;

import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.AppTokenCache;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Transport;
import dev.kickstand.kick.oauth.TokenEndpoint;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Kick's public API, grouped by subject. Immutable and thread-safe.
 *
 * <pre>{@code
 * KickClient kick = KickClient.builder().appCredentials(clientId, clientSecret).build();
 * kick.channels().bySlug("some-streamer").ifPresent(c -> System.out.println(c.streamTitle()));
 * }</pre>
 *
 * <p>A failed call throws an {@link ApiException}, whose subtype says what to do next. An argument
 * outside Kick's limits throws {@link IllegalArgumentException} before any call. A returned stream
 * fetches each page only when it gets there. Text that Kick left out is empty, never null.
 */
public final class KickClient {
  public static final URI API_ORIGIN = URI.create("https://api.kick.com");
  public static final URI OAUTH_ORIGIN = URI.create("https://id.kick.com");

  private final Transport transport;
  private final Function<Transport, TokenSource> tokens;
  private final URI apiOrigin;
  private final URI oauthOrigin;

  private KickClient(
      Transport transport,
      Function<Transport, TokenSource> tokens,
      URI apiOrigin,
      URI oauthOrigin) {
    this.transport = transport;
    this.tokens = tokens;
    this.apiOrigin = apiOrigin;
    this.oauthOrigin = oauthOrigin;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** This client, with its token and its connections, under another deadline. */
  public KickClient within(Deadline deadline) {
    return new KickClient(transport.within(deadline), tokens, apiOrigin, oauthOrigin);
  }

  public KickUsers users() {
    return new KickUsers(at(apiOrigin));
  }

  public KickChannels channels() {
    return new KickChannels(at(apiOrigin));
  }

  public KickCategories categories() {
    return new KickCategories(at(apiOrigin));
  }

  public KickLivestreams livestreams() {
    return new KickLivestreams(at(apiOrigin));
  }

  public KickChat chat() {
    return new KickChat(at(apiOrigin));
  }

  public KickModeration moderation() {
    return new KickModeration(at(apiOrigin));
  }

  public KickRewards rewards() {
    return new KickRewards(at(apiOrigin));
  }

  public KickRedemptions redemptions() {
    return new KickRedemptions(at(apiOrigin));
  }

  public KickLeaderboard leaderboard() {
    return new KickLeaderboard(at(apiOrigin));
  }

  public KickSubscriptions subscriptions() {
    return new KickSubscriptions(at(apiOrigin));
  }

  public KickAds ads() {
    return new KickAds(at(apiOrigin));
  }

  public KickDrops drops() {
    return new KickDrops(at(apiOrigin));
  }

  public KickTokens tokens() {
    return new KickTokens(at(oauthOrigin), at(apiOrigin));
  }

  private Rest at(URI origin) {
    return new Rest(new Caller(transport), origin, tokens.apply(transport));
  }

  /** Needs either {@link #token} or {@link #appCredentials}. Building makes no call. */
  public static final class Builder {
    private @Nullable Function<URI, Function<Transport, TokenSource>> tokensAt;
    private URI apiOrigin = API_ORIGIN;
    private URI oauthOrigin = OAUTH_ORIGIN;
    private Transport transport = Transport.standalone();

    private Builder() {}

    /** Calls with a user's or an app's token that you keep fresh. */
    public Builder token(TokenSource source) {
      tokensAt = origin -> unused -> source;
      return this;
    }

    /** Calls as the app. The client gets the token, keeps it, and replaces it when Kick ends it. */
    public Builder appCredentials(String clientId, String clientSecret) {
      Limits.notBlank("the client id", clientId);
      Limits.notBlank("the client secret", clientSecret);
      tokensAt =
          origin ->
              new AppTokenCache(
                      via ->
                          new TokenEndpoint(via, origin, clientId, clientSecret)
                              .appToken()
                              .accessToken())
                  ::through;
      return this;
    }

    /** Replaces {@code https://api.kick.com}. */
    public Builder apiOrigin(URI origin) {
      apiOrigin = Limits.origin(origin);
      return this;
    }

    /** Replaces {@code https://id.kick.com}. */
    public Builder oauthOrigin(URI origin) {
      oauthOrigin = Limits.origin(origin);
      return this;
    }

    /** Timeouts and retries shrink to fit it. Without one, each try may take 8 seconds. */
    public Builder deadline(Deadline deadline) {
      transport = transport.within(deadline);
      return this;
    }

    /** Sends through your own client, for a proxy or a trust store. */
    public Builder httpClient(HttpClient client) {
      return transport(new Transport(() -> client, transport.deadline()));
    }

    @Internal
    public Builder transport(Transport transport) {
      this.transport = transport;
      return this;
    }

    public KickClient build() {
      if (tokensAt == null) {
        throw new IllegalStateException("call token(...) or appCredentials(...) first");
      }
      return new KickClient(transport, tokensAt.apply(oauthOrigin), apiOrigin, oauthOrigin);
    }
  }
}
