package dev.kickstand.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Settings by name. A blank value counts as unset. */
@FunctionalInterface
public interface Config {
  Optional<String> find(String name);

  static Config of(Map<String, String> values) {
    return name ->
        Optional.ofNullable(values.get(name)).map(String::strip).filter(v -> !v.isEmpty());
  }

  /** Whether an address can only mean the machine that it is used on. */
  static boolean isLoopback(URI address) {
    return String.valueOf(address.getHost()).matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
  }

  /** These settings, with the gaps filled from others that are read only if there is a gap. */
  default Config orElse(Supplier<Config> fallback) {
    return name -> find(name).or(() -> fallback.get().find(name));
  }

  default String require(String name) {
    return find(name).orElseThrow(() -> new ConfigException(name + " is not set"));
  }

  /** Whether an id and its secret are both set. One without the other is a mistake. */
  default boolean hasPair(String id, String secret) {
    boolean hasId = find(id).isPresent();
    if (hasId != find(secret).isPresent()) {
      throw new ConfigException(
          (hasId ? secret : id) + " is not set, though " + (hasId ? id : secret) + " is");
    }
    return hasId;
  }

  /** A scheme, host and port, with no trailing slash. */
  default Optional<URI> origin(String name) {
    return find(name).map(value -> parseOrigin(name, value));
  }

  /** Any number of them, between commas or spaces. */
  default List<URI> origins(String name) {
    return find(name).stream()
        .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
        .filter(value -> !value.isEmpty())
        .map(value -> parseOrigin(name, value))
        .toList();
  }

  default Optional<Long> wholeNumber(String name, long least) {
    return find(name)
        .map(
            value -> {
              if (!value.matches("\\d{1,12}") || Long.parseLong(value) < least) {
                throw new ConfigException(
                    name
                        + " must be a whole number of at least "
                        + least
                        + ", not '"
                        + value
                        + "'");
              }
              return Long.parseLong(value);
            });
  }

  private static URI parseOrigin(String name, String value) {
    String problem = name + " must be an origin such as https://example.com, with no path or query";
    try {
      URI uri = new URI(value.replaceFirst("/+$", ""));
      if (!List.of("http", "https").contains(String.valueOf(uri.getScheme()))
          || uri.getHost() == null
          || uri.getUserInfo() != null
          || !uri.toString().equals(uri.getScheme() + "://" + uri.getRawAuthority())) {
        throw new ConfigException(problem);
      }
      return uri;
    } catch (URISyntaxException e) {
      throw new ConfigException(problem);
    }
  }
}
