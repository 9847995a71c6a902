package dev.kickstand.twitch;

import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.AppTokenCache;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Transport;
import dev.kickstand.twitch.oauth.OAuthServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Clock;
import java.util.function.Function;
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

  private final Transport transport;
  private final Function<Transport, TokenSource> tokens;
  private final URI origin;
  private final String clientId;
  private final Clock clock;

  private TwitchClient(
      Transport transport,
      Function<Transport, TokenSource> tokens,
      URI origin,
      String clientId,
      Clock clock) {
    this.transport = transport;
    this.tokens = tokens;
    this.origin = origin;
    this.clientId = clientId;
    this.clock = clock;
  }

  /** Twitch wants the app's client id beside every token. */
  public static Builder builder(String clientId) {
    return new Builder(Limits.notBlank("the client id", clientId));
  }

  /** This client, with its token and its connections, under another deadline. */
  public TwitchClient within(Deadline deadline) {
    return new TwitchClient(transport.within(deadline), tokens, origin, clientId, clock);
  }

  /** This client with another token, for a call on someone else's behalf. */
  public TwitchClient as(TokenSource token) {
    return new TwitchClient(transport, unused -> token, origin, clientId, clock);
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

  private Helix helix() {
    return new Helix(transport, origin, clientId, tokens.apply(transport), clock);
  }

  /** Needs either {@link #token} or {@link #appSecret}. Building makes no call. */
  public static final class Builder {
    private final String clientId;
    private @Nullable Function<URI, Function<Transport, TokenSource>> tokensAt;
    private URI apiOrigin = API_ORIGIN;
    private URI oauthOrigin = OAUTH_ORIGIN;
    private Transport transport = Transport.standalone();
    private Clock clock = Clock.systemUTC();

    private Builder(String clientId) {
      this.clientId = clientId;
    }

    /** Calls with a user's or an app's token that you keep fresh. It is asked on every call. */
    public Builder token(TokenSource source) {
      tokensAt = origin -> unused -> source;
      return this;
    }

    /** Calls as the app. The client gets the token, keeps it, and replaces it when it ends. */
    public Builder appSecret(String clientSecret) {
      Limits.notBlank("the client secret", clientSecret);
      tokensAt =
          origin ->
              new AppTokenCache(
                      via ->
                          new OAuthServer(via, origin, clientId, clientSecret)
                              .appToken()
                              .accessToken())
                  ::through;
      return this;
    }

    /** Replaces {@code https://api.twitch.tv}. */
    public Builder apiOrigin(URI origin) {
      apiOrigin = Limits.origin(origin);
      return this;
    }

    /** Replaces {@code https://id.twitch.tv}. */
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

    /** Tells how far off the reset of an empty rate limit is. */
    @Internal
    public Builder clock(Clock clock) {
      this.clock = clock;
      return this;
    }

    @Internal
    public Builder transport(Transport transport) {
      this.transport = transport;
      return this;
    }

    public TwitchClient build() {
      if (tokensAt == null) {
        throw new IllegalStateException("call token(...) or appSecret(...) first");
      }
      return new TwitchClient(transport, tokensAt.apply(oauthOrigin), apiOrigin, clientId, clock);
    }
  }
}
