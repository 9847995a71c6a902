package dev.kickstand.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable query string or form. Keys may repeat, and a null value is left out. */
public final class Params {
  public static final Params NONE = new Params(List.of());

  private final List<Map.Entry<String, String>> entries;

  private Params(List<Map.Entry<String, String>> entries) {
    this.entries = entries;
  }

  public static Params of(String name, @Nullable Object value) {
    return NONE.and(name, value);
  }

  public static Params of(List<Map.Entry<String, String>> entries) {
    return new Params(List.copyOf(entries));
  }

  /**
   * Reads an encoded query or form.
   *
   * @throws IllegalArgumentException if a percent escape is broken
   */
  public static Params parse(@Nullable String encoded) {
    return new Params(
        Arrays.stream(requireNonNullElse(encoded, "").split("&", -1))
            .filter(pair -> !pair.isEmpty())
            .map(pair -> pair.split("=", 2))
            .map(pair -> Map.entry(decode(pair[0]), pair.length == 1 ? "" : decode(pair[1])))
            .toList());
  }

  public Params and(String name, @Nullable Object value) {
    return value == null ? this : andEach(name, List.of(value));
  }

  public Params andEach(String name, Collection<?> values) {
    List<Map.Entry<String, String>> more = new ArrayList<>(entries);
    values.forEach(value -> more.add(Map.entry(name, value.toString())));
    return new Params(more);
  }

  public Params without(String name) {
    return new Params(entries.stream().filter(e -> !e.getKey().equals(name)).toList());
  }

  public Optional<String> first(String name) {
    return all(name).stream().findFirst();
  }

  public List<String> all(String name) {
    return entries.stream().filter(e -> e.getKey().equals(name)).map(Map.Entry::getValue).toList();
  }

  public List<String> names() {
    return entries.stream().map(Map.Entry::getKey).distinct().toList();
  }

  public String encoded() {
    return entries.stream()
        .map(e -> encode(e.getKey()) + "=" + encode(e.getValue()))
        .collect(Collectors.joining("&"));
  }

  /** The address of a path at an origin, with these as its query. */
  public URI at(URI origin, String path) {
    return origin.resolve(entries.isEmpty() ? path : path + "?" + encoded());
  }

  /** Percent-encodes text for a query or one segment of a path. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, UTF_8);
  }
}
