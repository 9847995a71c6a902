package dev.kickstand.local.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.http.Params;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.platform.AccountRole;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;

/** One browser without scripts: it keeps cookies, and follows redirects. */
public final class Visitor {
  private final Browser browser = new Browser();
  private final TestStack stack;

  public Visitor(TestStack stack) {
    this.stack = stack;
  }

  /** Returns the page that the sign-in ends on. */
  public Tab signIn(Streamer streamer) {
    return consent(
        AuthorizeEndpoint.address(
            stack.runner().origin(), streamer.id().platform(), AccountRole.STREAMER),
        streamer);
  }

  /** Signs in with this person's own account, to moderate. */
  Tab moderate(Streamer person) {
    return consent(
        AuthorizeEndpoint.moderatorAddress(stack.runner().origin(), person.id().platform()),
        person);
  }

  /** Follows a link that leads to the platform's consent page, and agrees there. */
  Tab consent(URI start, Streamer streamer) {
    URI page = URI.create(browser.get(start).headers().firstValue("Location").orElseThrow());
    return send(HttpRequest.newBuilder(streamer.platform().consent(page, streamer.account())));
  }

  public Tab open(String path) {
    return send(HttpRequest.newBuilder(stack.uri(path)));
  }

  public Tab open(Streamer streamer, String page) {
    return open(PageLayout.address(streamer.id(), page));
  }

  Tab post(URI address, String contentType, byte[] body, String fetchSite) {
    return send(
        HttpRequest.newBuilder(address)
            .header("Content-Type", contentType)
            .header("Sec-Fetch-Site", fetchSite)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  Tab post(Streamer streamer, String action, Params form, String fetchSite) {
    return post(
        stack.uri(PageLayout.address(streamer.id(), action)),
        Tab.FORM,
        form.encoded().getBytes(UTF_8),
        fetchSite);
  }

  private Tab send(HttpRequest.Builder request) {
    HttpResponse<String> response = browser.send(request);
    return response
        .headers()
        .firstValue("Location")
        .map(target -> open(target.replaceFirst("#.*", "")))
        .orElseGet(
            () -> new Tab(this, response, Jsoup.parse(response.body(), response.uri().toString())));
  }
}
