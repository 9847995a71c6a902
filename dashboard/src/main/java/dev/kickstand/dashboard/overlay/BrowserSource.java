package dev.kickstand.dashboard.overlay;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.dashboard.page.Assets;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.http.WebResponse;
import dev.kickstand.overlay.Overlays;
import dev.kickstand.web.ContentPolicy;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The page that OBS shows. Its address is its only key, and it holds nothing but the way to the
 * socket.
 */
public record BrowserSource(Overlays overlays, Supplier<URI> socket) {
  public static final String STYLE = Assets.read(BrowserSource.class, "overlay.css");
  public static final String SCRIPT =
      Assets.read(
          BrowserSource.class,
          "dom.js",
          "sounds.js",
          "alerts.js",
          "chat.js",
          "goal.js",
          "socket.js");

  private static final Pattern PATH =
      Pattern.compile("([^/]+/[^/]+/[^/]+)(?:/(alerts|chat|goal))?/?");
  private static final String EMOTE_HOSTS = "https://files.kick.com https://static-cdn.jtvnw.net";

  public WebResponse page(WebRequest request) {
    Matcher path = PATH.matcher(request.pathValues().getOrDefault("path", ""));
    if (!path.matches() || overlays.openedBy(path.group(1)).isEmpty()) {
      // Without a word, since it may be on air.
      return WebResponse.of(
          404,
          "text/html",
          "<!doctype html><title>This overlay's address was reset, or is mistyped</title>");
    }
    URI address = socket.get();
    String html =
        Html.render(
            "source.jte",
            Map.of(
                "view",
                requireNonNullElse(path.group(2), "alerts"),
                "key",
                path.group(1),
                "socket",
                address.toString()));
    return WebResponse.of(200, "text/html", html)
        .header(
            "Content-Security-Policy",
            ContentPolicy.allowing(
                "style-src " + ContentPolicy.hashOf(STYLE),
                "script-src " + ContentPolicy.hashOf(SCRIPT),
                "connect-src 'self' " + address.getScheme() + "://" + address.getAuthority(),
                "img-src data: " + EMOTE_HOSTS))
        .header("Referrer-Policy", "no-referrer");
  }
}
