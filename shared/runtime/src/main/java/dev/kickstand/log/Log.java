package dev.kickstand.log;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.config.ConfigException;
import dev.kickstand.handler.ParkEventException;
import dev.kickstand.json.Json;
import java.time.Clock;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one JSON object a line. Users' text stays inside a JSON string, so it forges no line. */
public final class Log {
  private static final Pattern EMAIL =
      Pattern.compile("[\\w.+%-]{1,64}@[\\w-]{1,63}(\\.[\\w-]{1,63}){1,8}");
  private static final int MAX_VALUE = 1000;
  private static final int STACK_FRAMES = 8;
  private static final int MAX_CAUSES = 5;

  private final Consumer<String> sink;
  private final Clock clock;
  private final Map<String, JsonNode> fields;

  public Log(Consumer<String> sink, Clock clock) {
    this(sink, clock, Map.of());
  }

  private Log(Consumer<String> sink, Clock clock, Map<String, JsonNode> fields) {
    this.sink = sink;
    this.clock = clock;
    this.fields = fields;
  }

  /** A log whose every line also carries this field. */
  public Log with(String name, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    Map<String, JsonNode> more = new LinkedHashMap<>(fields);
    more.put(name, node(value));
    return new Log(sink, clock, more);
  }

  public void info(String message) {
    write("INFO", message);
  }

  public void warn(String message) {
    write("WARN", message);
  }

  public void warn(String message, Throwable cause) {
    withFailure(cause).write("WARN", message);
  }

  public void error(String message, Throwable cause) {
    withFailure(cause)
        .with("at", Arrays.stream(cause.getStackTrace()).limit(STACK_FRAMES).toList())
        .write("ERROR", message);
  }

  /** A failure in one line that is fit to store and show. */
  public static String describe(Throwable failure) {
    boolean hasClearMessage =
        failure instanceof ApiException
            || failure instanceof ConfigException
            || failure instanceof ParkEventException;
    String message = requireNonNullElse(failure.getMessage(), "no message");
    return clean(hasClearMessage ? message : failure.getClass().getSimpleName() + ": " + message);
  }

  private Log withFailure(Throwable failure) {
    String causes =
        Stream.iterate(failure.getCause(), Objects::nonNull, Throwable::getCause)
            .limit(MAX_CAUSES)
            .map(Log::describe)
            .collect(joining("; caused by "));
    return with("error", describe(failure)).with("cause", causes.isEmpty() ? null : causes);
  }

  private void write(String level, String message) {
    ObjectNode line =
        Json.OWN
            .object()
            .put("time", clock.instant().toString())
            .put("level", level)
            .put("message", clean(message));
    fields.forEach(line::putIfAbsent);
    sink.accept(Json.OWN.write(line));
  }

  private static JsonNode node(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return LongNode.valueOf(((Number) value).longValue());
    }
    return value instanceof Boolean flag
        ? BooleanNode.valueOf(flag)
        : TextNode.valueOf(clean(value.toString()));
  }

  private static String clean(String text) {
    // Masked before it is cut, since half an address would no longer be recognised.
    String masked = text.indexOf('@') < 0 ? text : EMAIL.matcher(text).replaceAll("[e-mail]");
    return masked.length() > MAX_VALUE ? masked.substring(0, MAX_VALUE) + "..." : masked;
  }
}
