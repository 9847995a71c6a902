package dev.kickstand.sandbox.call;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An http or https address, read as forgivingly as a browser would, but for its host. */
public record WebAddress(URI uri) {
  private static final int MAX_LENGTH = 8000;
  private static final Pattern PARTS = Pattern.compile("(?is)(https?://[^/?#]+)([^#]*).*");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%!$&'()*+,./:;=?@~-]");

  public static Optional<WebAddress> parse(String text) {
    Matcher parts = PARTS.matcher(text.strip());
    if (text.length() > MAX_LENGTH || !parts.matches()) {
      return Optional.empty();
    }
    try {
      URI uri = new URI(parts.group(1).toLowerCase(Locale.ROOT) + escaped(parts.group(2)));
      return uri.getHost() == null || uri.getUserInfo() != null || uri.getPort() > 0xFFFF
          ? Optional.empty()
          : Optional.of(new WebAddress(uri));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Where a redirect from here leads. */
  public Optional<WebAddress> resolve(String location) {
    if (location.matches("(?s)\\p{Alpha}[\\w+.-]*:.*")) {
      return parse(location);
    }
    if (location.startsWith("//")) {
      return parse(uri.getScheme() + ":" + location);
    }
    String path = uri.getRawPath().isEmpty() ? "/" : uri.getRawPath();
    String base =
        location.startsWith("/")
            ? ""
            : location.startsWith("?") ? path : path.substring(0, path.lastIndexOf('/') + 1);
    return parse(origin() + base + location).map(next -> new WebAddress(next.uri.normalize()));
  }

  public boolean hasOriginOf(String other) {
    return parse(other).filter(that -> that.origin().equals(origin())).isPresent();
  }

  public boolean isAmong(List<URI> origins) {
    return origins.stream().map(URI::toString).anyMatch(this::hasOriginOf);
  }

  public String origin() {
    boolean usualPort =
        uri.getPort() == -1 || uri.getPort() == (uri.getScheme().equals("https") ? 443 : 80);
    return uri.getScheme() + "://" + uri.getHost() + (usualPort ? "" : ":" + uri.getPort());
  }

  private static String escaped(String pathAndQuery) {
    return NEEDS_ESCAPE
        .matcher(pathAndQuery)
        .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
  }
}
