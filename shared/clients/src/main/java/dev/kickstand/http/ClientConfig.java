package dev.kickstand.http;

import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a platform's client calls, over which connections, and with whose token. */
public record ClientConfig(
    Transport transport, URI apiOrigin, URI oauthOrigin, Function<Transport, TokenSource> tokens) {
  public ClientConfig within(Deadline deadline) {
    return new ClientConfig(transport.within(deadline), apiOrigin, oauthOrigin, tokens);
  }

  public ClientConfig as(TokenSource token) {
    return new ClientConfig(transport, apiOrigin, oauthOrigin, unused -> token);
  }

  /**
   * The state of both clients' builders. They cannot extend it, since an inherited method would
   * have another return type than the one that programs were compiled against.
   */
  public static final class Builder {
    private Transport transport = Transport.standalone();
    private URI apiOrigin;
    private URI oauthOrigin;
    private @Nullable Function<URI, Function<Transport, TokenSource>> tokensAt;

    public Builder(URI apiOrigin, URI oauthOrigin) {
      this.apiOrigin = apiOrigin;
      this.oauthOrigin = oauthOrigin;
    }

    public void token(TokenSource source) {
      tokensAt = origin -> unused -> source;
    }

    /** The call is given the OAuth origin. */
    public void appToken(BiFunction<Transport, URI, Tokens> call) {
      tokensAt = origin -> new AppTokenCache(via -> call.apply(via, origin).accessToken())::through;
    }

    public void apiOrigin(URI origin) {
      apiOrigin = Limits.origin(origin);
    }

    public void oauthOrigin(URI origin) {
      oauthOrigin = Limits.origin(origin);
    }

    public URI oauthOrigin() {
      return oauthOrigin;
    }

    public void deadline(Deadline deadline) {
      transport = transport.within(deadline);
    }

    public void httpClient(HttpClient client) {
      transport = new Transport(() -> client, transport.deadline());
    }

    public void transport(Transport other) {
      transport = other;
    }

    public Transport transport() {
      return transport;
    }

    /** Takes the name of the builder's method for the app's credentials, for the error. */
    public ClientConfig build(String appMethod) {
      if (tokensAt == null) {
        throw new IllegalStateException("call token(...) or " + appMethod + "(...) first");
      }
      return new ClientConfig(transport, apiOrigin, oauthOrigin, tokensAt.apply(oauthOrigin));
    }
  }
}
