package dev.kickstand.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A platform's answer, whatever its status. */
public record Reply(Call call, int status, HttpHeaders headers, String body) {
  private static final int MAX_REASON = 300;

  public boolean succeeded() {
    return status / 100 == 2;
  }

  /** The body, or a missing node when it is not JSON. */
  public JsonNode json() {
    return Json.WIRE.treeOrMissing(body);
  }

  /** Reads a successful answer. One that cannot be read is a failure, never an empty result. */
  public <T> T read(Function<JsonNode, T> reader) {
    try {
      JsonNode json = json();
      if (!json.isObject()) {
        throw new MalformedJsonException("it is not a JSON object");
      }
      return reader.apply(json);
    } catch (MalformedJsonException e) {
      throw retryOrUnknown("the answer cannot be read: " + e.getMessage());
    }
  }

  /** The platform's own words for a failure, from whichever fields hold them. */
  public String reason() {
    JsonNode json = json();
    if (!json.isObject() && body.contains("<")) {
      return "a page that is not the API's JSON";
    }
    String words =
        call.redact(json.isObject() ? errorText(json) : body.strip().replaceAll("\\s+", " "));
    return words.isEmpty()
        ? "no reason given"
        : words.substring(0, Math.min(words.length(), MAX_REASON));
  }

  /** Whether the firewall in front of the platform answered, so the call never arrived. */
  public boolean blocked() {
    JsonNode json = json();
    return status == 403
        && (!json.isObject() || json.has("reference") || reason().contains("security policy"));
  }

  /**
   * The wait that the answer asks for, in seconds or as a date. A date is measured from the
   * answer's own, so that the two clocks need not agree.
   *
   * @see <a href="https://www.rfc-editor.org/rfc/rfc9110#field.retry-after">RFC 9110</a>
   */
  Optional<Duration> retryAfter() {
    return headers
        .firstValue("Retry-After")
        .map(String::strip)
        .flatMap(
            value ->
                value.matches("\\d{1,10}")
                    ? Optional.of(Duration.ofSeconds(Long.parseLong(value)))
                    : date(value)
                        .flatMap(
                            end ->
                                headers
                                    .firstValue("Date")
                                    .flatMap(Reply::date)
                                    .map(now -> Duration.between(now, end))))
        .filter(wait -> !wait.isNegative());
  }

  /** Sorts a failure by what the caller does next. */
  public ApiException failure() {
    if (status == 429 || status == 503 || blocked()) {
      return new ApiException.TryLater(call.toString(), status, reason());
    }
    if (status == 401) {
      return new ApiException.NeedsReconnect(call.toString(), status, reason());
    }
    if (status / 100 == 4 && status != 408) {
      return new ApiException.Refused(call.toString(), status, reason());
    }
    return retryOrUnknown(reason());
  }

  private static Optional<Instant> date(String text) {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  private static String errorText(JsonNode json) {
    return Stream.of("data", "error", "error_description", "message")
        .map(json::path)
        .map(
            field -> field.isEmpty() ? requireNonNullElse(field.textValue(), "") : field.toString())
        .filter(words -> !words.isBlank())
        .distinct()
        .collect(Collectors.joining(": "));
  }

  private ApiException retryOrUnknown(String reason) {
    return call.repeatable()
        ? new ApiException.TryLater(call.toString(), status, reason)
        : new ApiException.OutcomeUnknown(call.toString(), status, reason);
  }

  @Override
  public String toString() {
    return call + " answered " + status;
  }
}
