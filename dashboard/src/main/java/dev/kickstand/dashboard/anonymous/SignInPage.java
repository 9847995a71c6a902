package dev.kickstand.dashboard.anonymous;

import dev.kickstand.dashboard.page.Html;
import dev.kickstand.dashboard.page.SignInLinks;
import dev.kickstand.http.WebResponse;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.util.Map;

/** What someone who is not signed in sees first. */
public record SignInPage(SignInLinks links) {
  /** What the template shows. */
  public record View(SignInLinks links, String notice) {}

  public WebResponse page(WebRequest request) {

    return Flash.show(
        request,
        notice -> Html.page(200, "signIn.jte", Map.of("page", new View(links, notice)), ""));
  }
}
