package dev.kickstand.http;

import static java.util.stream.Collectors.toUnmodifiableSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.Tokens;
import dev.kickstand.json.MalformedJsonException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what an OAuth server says about a token. */
public final class TokenAnswer {
  private static final Duration LIFETIME_IF_UNSTATED = Duration.ofHours(1);

  private TokenAnswer() {}

  /** Insists on the access token alone: to refuse an answer could lose a rotated refresh token. */
  public static Tokens read(JsonNode json) {
    String accessToken = text(json, "access_token");
    if (accessToken == null) {
      throw new MalformedJsonException("it has no access_token");
    }
    // A number on the wire, and a string in Kick's documentation.
    long seconds = json.path("expires_in").asLong();
    Set<String> scopes = scopes(json.path("scope"));
    return new Tokens(
        accessToken,
        text(json, "refresh_token"),
        seconds > 0 ? Duration.ofSeconds(seconds) : LIFETIME_IF_UNSTATED,
        scopes.isEmpty() ? null : scopes);
  }

  /** Takes OAuth's space-separated text, and the list that Twitch sends instead. */
  public static Set<String> scopes(JsonNode scopes) {
    return (scopes.isArray() ? scopes.valueStream() : Stream.of(scopes))
        .flatMap(each -> Arrays.stream(each.asText("").split("\\s+")))
        .filter(name -> !name.isEmpty())
        .collect(toUnmodifiableSet());
  }

  private static @Nullable String text(JsonNode json, String field) {
    String text = json.path(field).textValue();
    return text == null || text.isBlank() ? null : text;
  }
}
