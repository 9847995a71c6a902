package dev.kickstand.twitch;

import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.ApiRequest;
import dev.kickstand.api.ApiResponse;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.ClientConfig;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.http.Transport;
import dev.kickstand.json.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Twitch's Helix API, grouped by subject. Immutable and thread-safe.
 *
 * <pre>{@code
 * TwitchClient twitch = TwitchClient.builder(clientId).appSecret(clientSecret).build();
 * twitch.users().byLogin("some_streamer").ifPresent(user -> System.out.println(user.id()));
 * }</pre>
 *
 * <p>A failed call throws an {@link ApiException}, whose subtype says what to do next. An argument
 * outside Twitch's limits throws {@link IllegalArgumentException} before any call. A returned
 * stream fetches each page only when it gets there. Text that Twitch left out is empty, never null.
 */
public final class TwitchClient {
  public static final URI API_ORIGIN = URI.create("https://api.twitch.tv");
  public static final URI OAUTH_ORIGIN = URI.create("https://id.twitch.tv");

  private final ClientConfig config;
  private final String clientId;
  private final Clock clock;
  private final Consumer<TwitchRateLimit> rateLimits;

  private TwitchClient(
      ClientConfig config, String clientId, Clock clock, Consumer<TwitchRateLimit> rateLimits) {
    this.config = config;
    this.clientId = clientId;
    this.clock = clock;
    this.rateLimits = rateLimits;
  }

  /** Twitch wants the app's client id beside every token. */
  public static Builder builder(String clientId) {
    return new Builder(Limits.notBlank("the client id", clientId));
  }

  /** This client, with its token and its connections, under another deadline. */
  public TwitchClient within(Deadline deadline) {
    return new TwitchClient(config.within(deadline), clientId, clock, rateLimits);
  }

  /** This client with another token, for a call on someone else's behalf. */
  public TwitchClient as(TokenSource token) {
    return new TwitchClient(config.as(token), clientId, clock, rateLimits);
  }

  /**
   * This client, telling the listener on the calling thread of each answer's rate-limit headers.
   */
  public TwitchClient onRateLimit(Consumer<TwitchRateLimit> listener) {
    return new TwitchClient(config, clientId, clock, rateLimits.andThen(listener));
  }

  public TwitchUsers users() {
    return new TwitchUsers(helix());
  }

  public TwitchChannels channels() {
    return new TwitchChannels(helix());
  }

  public TwitchStreams streams() {
    return new TwitchStreams(helix());
  }

  public TwitchMarkers markers() {
    return new TwitchMarkers(helix());
  }

  public TwitchCategories categories() {
    return new TwitchCategories(helix());
  }

  public TwitchClips clips() {
    return new TwitchClips(helix());
  }

  public TwitchVideos videos() {
    return new TwitchVideos(helix());
  }

  public TwitchPolls polls() {
    return new TwitchPolls(helix());
  }

  public TwitchPredictions predictions() {
    return new TwitchPredictions(helix());
  }

  public TwitchRaids raids() {
    return new TwitchRaids(helix());
  }

  public TwitchSchedule schedule() {
    return new TwitchSchedule(helix());
  }

  public TwitchGoals goals() {
    return new TwitchGoals(helix());
  }

  public TwitchBits bits() {
    return new TwitchBits(helix());
  }

  public TwitchChat chat() {
    return new TwitchChat(helix());
  }

  public TwitchModeration moderation() {
    return new TwitchModeration(helix());
  }

  public TwitchRewards rewards() {
    return new TwitchRewards(helix());
  }

  public TwitchRedemptions redemptions() {
    return new TwitchRedemptions(helix());
  }

  public TwitchSubscriptions subscriptions() {
    return new TwitchSubscriptions(helix());
  }

  /** Calls an endpoint that has no method, with this client's token, retries and errors. */
  public ApiResponse call(ApiRequest request) {
    return helix().send(request);
  }

  /** Fetches one page of any listing, from which to go forward or backward. */
  public <T> TwitchPage<T> page(ApiRequest request, Class<T> type) {
    if (!request.method().equals("GET")) {
      throw new IllegalArgumentException("only a GET has pages, not " + request);
    }
    return new TwitchPage<>(
        query ->
            helix()
                .send(request, query)
                .read(
                    json ->
                        new Page<>(Json.WIRE.readList(Json.data(json), type), Helix.cursor(json))),
        Params.of(request.parameters()),
        null);
  }

  private Helix helix() {
    return new Helix(config, clientId, clock, rateLimits);
  }

  /** Needs either {@link #token} or {@link #appSecret}. Building makes no call. */
  public static final class Builder {
    private final ClientConfig.Builder config = new ClientConfig.Builder(API_ORIGIN, OAUTH_ORIGIN);
    private final String clientId;
    private @Nullable String clientSecret;
    private Clock clock = Clock.systemUTC();

    private Builder(String clientId) {
      this.clientId = clientId;
    }

    /** Calls with a user's or an app's token that you keep fresh. It is asked on every call. */
    public Builder token(TokenSource source) {
      config.token(source);
      return this;
    }

    /** Calls as the app. The client gets the token, keeps it, and replaces it when it ends. */
    public Builder appSecret(String clientSecret) {
      this.clientSecret = Limits.notBlank("the client secret", clientSecret);
      config.appToken(
          (via, origin) ->
              new TwitchOAuth(new TokenEndpoint(via, origin, clientId, clientSecret), clock)
                  .appToken());
      return this;
    }

    /** Replaces {@code https://api.twitch.tv}. */
    public Builder apiOrigin(URI origin) {
      config.apiOrigin(origin);
      return this;
    }

    /** Replaces {@code https://id.twitch.tv}. */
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

    /**
     * Tells how far off the reset of an empty rate limit is, and whether an ID token has expired.
     */
    @Internal
    public Builder clock(Clock clock) {
      this.clock = clock;
      return this;
    }

    public TwitchClient build() {
      return new TwitchClient(config.build("appSecret"), clientId, clock, limit -> {});
    }

    /**
     * Builds the client of Twitch's OAuth server instead. Without {@link #appSecret} it is a public
     * client's, which gets its tokens by the device flow.
     */
    public TwitchOAuth buildOAuth() {
      return new TwitchOAuth(
          new TokenEndpoint(config.transport(), config.oauthOrigin(), clientId, clientSecret),
          clock);
    }
  }
}
