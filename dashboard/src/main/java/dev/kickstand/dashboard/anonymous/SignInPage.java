package dev.kickstand.dashboard.anonymous;

import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.RequestContext;
import dev.kickstand.http.WebResponse;
import dev.kickstand.web.Flash;
import java.net.URI;
import java.util.EnumMap;
import java.util.Map;

/** What someone who is not signed in sees first. */
public record SignInPage(Map<Platform, URI> addresses, String notice) {
  public static WebResponse page(RequestContext caller) {
    Map<Platform, URI> addresses = new EnumMap<>(Platform.class);
    caller
        .platformsOn()
        .forEach(platform -> addresses.put(platform, caller.signInAddress(platform)));
    return Flash.show(
        caller.request(),
        notice ->
            Html.page(200, "signIn.jte", Map.of("page", new SignInPage(addresses, notice)), ""));
  }
}
