package dev.kickstand.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.util.stream.Collectors;

/** Says where JSON is wrong without quoting it, since it may hold a token. */
public final class MalformedJsonException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public MalformedJsonException(String message) {
    super(message);
  }

  static MalformedJsonException from(JsonProcessingException e) {
    if (e instanceof StreamConstraintsException) {
      return new MalformedJsonException(
          "the JSON is nested too deeply or holds an oversized value");
    }
    if (e instanceof ValueInstantiationException invalid && invalid.getCause() != null) {
      return new MalformedJsonException(reason(invalid.getCause()) + at(invalid));
    }
    if (e instanceof InvalidNullException missing) {
      return new MalformedJsonException("a value is missing" + at(missing));
    }
    if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
      return new MalformedJsonException("a value of the wrong kind" + at(mapping));
    }
    JsonLocation place = e.getLocation();
    return new MalformedJsonException(
        place == null || place.getLineNr() < 1
            ? "not the expected JSON"
            : "not the expected JSON at line "
                + place.getLineNr()
                + ", column "
                + place.getColumnNr());
  }

  /**
   * A constructor's own message. The JVM's words for a null, "Cannot invoke", name our code and not
   * the cause.
   */
  private static String reason(Throwable refusal) {
    String message = refusal.getMessage();
    return message == null
            || (refusal instanceof NullPointerException && message.startsWith("Cannot "))
        ? "a value is missing"
        : message;
  }

  private static String at(JsonMappingException e) {
    String path =
        e.getPath().stream()
            .map(step -> requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
            .collect(Collectors.joining("."));
    return path.isEmpty() ? "" : " at " + path;
  }
}
