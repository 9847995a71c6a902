package dev.kickstand.kick.oauth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.MalformedJsonException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What Kick's token endpoint answers.
 *
 * @param scopes null when the answer names none
 */
public record IssuedToken(
    String accessToken,
    @Nullable String refreshToken,
    Duration lifetime,
    @Nullable Set<String> scopes) {
  private static final Duration LIFETIME_IF_UNSTATED = Duration.ofHours(1);

  /** Insists on the access token alone: to refuse an answer could lose a rotated refresh token. */
  static IssuedToken from(JsonNode json) {
    String accessToken = text(json, "access_token");
    if (accessToken == null) {
      throw new MalformedJsonException("it has no access_token");
    }
    // A number on the wire, and a string in Kick's documentation.
    long seconds = json.path("expires_in").asLong();
    String scope = text(json, "scope");
    return new IssuedToken(
        accessToken,
        text(json, "refresh_token"),
        seconds > 0 ? Duration.ofSeconds(seconds) : LIFETIME_IF_UNSTATED,
        scope == null ? null : scopesIn(scope));
  }

  /** The scopes in OAuth's space-separated form. */
  public static Set<String> scopesIn(String scope) {
    return Arrays.stream(scope.split("\\s+"))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }

  private static @Nullable String text(JsonNode json, String field) {
    String text = json.path(field).textValue();
    return text == null || text.isBlank() ? null : text;
  }

  @Override
  public String toString() {
    return "IssuedToken[hidden]";
  }
}
