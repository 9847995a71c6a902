package dev.kickstand.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.ClientConfig;
import dev.kickstand.http.TokenAnswer;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** What Kick knows about the client's own token. */
public final class KickTokens {
  private final ClientConfig config;

  KickTokens(ClientConfig config) {
    this.config = config;
  }

  /** Absent if the token does not work. */
  public Optional<Info> introspect() {
    return introspect(config.oauthOrigin().resolve("/oauth/token/introspect"));
  }

  /**
   * The same, from the REST host.
   *
   * @deprecated by Kick, in favour of {@link #introspect}
   */
  @Deprecated
  public Optional<Info> introspectV1() {
    return introspect(config.apiOrigin().resolve("/public/v1/token/introspect"));
  }

  private Optional<Info> introspect(URI endpoint) {
    try {
      return new Rest(config)
          .send(Call.of("POST", endpoint).repeatable(true))
          .read(json -> info(Json.data(json)));
    } catch (ApiException.NeedsReconnect e) {
      // Documented as active: false, but a revoked token really gets a 401.
      return Optional.empty();
    }
  }

  private static Optional<Info> info(JsonNode data) {
    if (!data.path("active").isBoolean()) {
      throw new MalformedJsonException("it does not say whether the token is active");
    }
    if (!data.path("active").asBoolean()) {
      return Optional.empty();
    }
    return Optional.of(
        new Info(
            data.path("client_id").asText(""),
            data.path("token_type").asText(""),
            TokenAnswer.scopes(data.path("scope")),
            Instant.ofEpochSecond(data.path("exp").asLong())));
  }

  /**
   * A working token.
   *
   * @param type {@code user} or {@code app}
   */
  public record Info(String clientId, String type, Set<String> scopes, Instant expiresAt) {
    public Info {
      scopes = Set.copyOf(scopes);
    }
  }
}
