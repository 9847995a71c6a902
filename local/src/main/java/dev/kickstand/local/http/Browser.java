package dev.kickstand.local.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.event.User;
import dev.kickstand.http.Transport;
import dev.kickstand.local.CommandException;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Just enough of a browser to go through a sign-in: it keeps cookies, and follows no redirect. */
public final class Browser {
  private static final HttpClient HTTP = Transport.newClient();
  private static final Duration TIMEOUT = Duration.ofSeconds(40);

  private final Map<String, String> cookies = new ConcurrentHashMap<>();

  public HttpResponse<String> get(URI address) {
    return send(HttpRequest.newBuilder(address));
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    if (!cookies.isEmpty()) {
      request.header("Cookie", String.join("; ", cookies.values()));
    }
    try {
      HttpResponse<String> response =
          HTTP.send(request.timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofString(UTF_8));
      for (String cookie : response.headers().allValues("Set-Cookie")) {
        cookies.put(cookie.replaceFirst("=.*", ""), cookie.replaceFirst(";.*", ""));
      }
      return response;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CommandException("interrupted", e);
    }
  }

  /** Connects a simulated streamer in a fresh browser, and returns the callback's status. */
  public static int connect(URI stack, Simulator platform, User streamer) {
    Browser browser = new Browser();
    return browser
        .get(browser.consent(stack, platform, streamer, AccountRole.STREAMER))
        .statusCode();
  }

  /** Goes to the stack, consents on the simulated platform, and returns the callback's address. */
  public URI consent(URI stack, Simulator platform, User account, AccountRole role) {
    HttpResponse<String> start = get(AuthorizeEndpoint.address(stack, platform.platform(), role));
    String consentPage =
        start
            .headers()
            .firstValue("Location")
            .orElseThrow(
                () ->
                    new CommandException(
                        "the sign-in did not start: status " + start.statusCode()));
    return platform.consent(URI.create(consentPage), account);
  }
}
