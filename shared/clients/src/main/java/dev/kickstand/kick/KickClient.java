package dev.kickstand.kick;

import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.ApiRequest;
import dev.kickstand.api.ApiResponse;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.ClientConfig;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Transport;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.function.BiFunction;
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

  private final ClientConfig config;

  private KickClient(ClientConfig config) {
    this.config = config;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** This client, with its token and its connections, under another deadline. */
  public KickClient within(Deadline deadline) {
    return new KickClient(config.within(deadline));
  }

  public KickUsers users() {
    return new KickUsers(rest());
  }

  public KickChannels channels() {
    return new KickChannels(rest());
  }

  public KickCategories categories() {
    return new KickCategories(rest());
  }

  public KickLivestreams livestreams() {
    return new KickLivestreams(rest());
  }

  public KickChat chat() {
    return new KickChat(rest());
  }

  public KickModeration moderation() {
    return new KickModeration(rest());
  }

  public KickRewards rewards() {
    return new KickRewards(rest());
  }

  public KickRedemptions redemptions() {
    return new KickRedemptions(rest());
  }

  public KickLeaderboard leaderboard() {
    return new KickLeaderboard(rest());
  }

  public KickSubscriptions subscriptions() {
    return new KickSubscriptions(rest());
  }

  public KickAds ads() {
    return new KickAds(rest());
  }

  public KickDrops drops() {
    return new KickDrops(rest());
  }

  public KickTokens tokens() {
    return new KickTokens(config);
  }

  /** Calls an endpoint that has no method, with this client's token, retries and errors. */
  public ApiResponse call(ApiRequest request) {
    return rest().send(request);
  }

  private Rest rest() {
    return new Rest(config);
  }

  /** Needs either {@link #token} or {@link #appCredentials}. Building makes no call. */
  public static final class Builder {
    private final ClientConfig.Builder config = new ClientConfig.Builder(API_ORIGIN, OAUTH_ORIGIN);
    private @Nullable BiFunction<Transport, URI, KickOAuth> oauth;

    private Builder() {}

    /** Calls with a user's or an app's token that you keep fresh. */
    public Builder token(TokenSource source) {
      config.token(source);
      return this;
    }

    /** Calls as the app. The client gets the token, keeps it, and replaces it when Kick ends it. */
    public Builder appCredentials(String clientId, String clientSecret) {
      Limits.notBlank("the client id", clientId);
      Limits.notBlank("the client secret", clientSecret);
      oauth = (via, origin) -> new KickOAuth(via, origin, clientId, clientSecret);
      config.appToken(oauth.andThen(KickOAuth::appToken));
      return this;
    }

    /** Replaces {@code https://api.kick.com}. */
    public Builder apiOrigin(URI origin) {
      config.apiOrigin(origin);
      return this;
    }

    /** Replaces {@code https://id.kick.com}. */
    public Builder oauthOrigin(URI origin) {
      config.oauthOrigin(origin);
      return this;
    }

    /** Timeouts and retries shrink to fit it. Without one, each try may take 8 seconds. */
    public Builder deadline(Deadline deadline) {
      config.deadline(deadline);
      return this;
    }

    /** Sends through your own client, for a proxy or a trust store. */
    public Builder httpClient(HttpClient client) {
      config.httpClient(client);
      return this;
    }

    @Internal
    public Builder transport(Transport transport) {
      config.transport(transport);
      return this;
    }

    public KickClient build() {
      return new KickClient(config.build("appCredentials"));
    }

    /** Builds the client of Kick's OAuth server instead. Needs {@link #appCredentials}. */
    public KickOAuth buildOAuth() {
      if (oauth == null) {
        throw new IllegalStateException("call appCredentials(...) first");
      }
      return oauth.apply(config.transport(), config.oauthOrigin());
    }
  }
}
