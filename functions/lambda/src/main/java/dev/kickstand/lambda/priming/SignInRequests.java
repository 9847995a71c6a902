package dev.kickstand.lambda.priming;

import static java.util.Objects.requireNonNull;

import dev.kickstand.Platform;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.Map;

/** What a browser sends during a sign-in with Kick. */
public final class SignInRequests {
  private SignInRequests() {}

  public static WebRequest to(String route) {
    return get(route, "", Map.of());
  }

  /** The way back from the consent page, to which the given answer led. */
  public static WebRequest backFrom(WebResponse redirect) {
    URI consentPage = URI.create(requireNonNull(redirect.headers().get("Location")));
    String state = Params.parse(consentPage.getRawQuery()).first("state").orElseThrow();
    String[] cookie = redirect.cookies().get(0).split("[=;]", 3);
    return get(
        "GET /oauth/{platform}/callback", "code=c&state=" + state, Map.of(cookie[0], cookie[1]));
  }

  private static WebRequest get(String route, String query, Map<String, String> cookies) {
    return new WebRequest(
        URI.create("https://localhost"),
        route,
        Map.of("platform", Platform.KICK.key()),
        Params.parse(query),
        Map.of(),
        cookies,
        new byte[0]);
  }
}
