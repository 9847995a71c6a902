package dev.kickstand.simulator;

import dev.kickstand.Platform;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import java.net.URI;
import java.util.List;
import java.util.stream.Collectors;

/** The consent page, for a person in a browser and for a program that plays one. */
public final class ConsentPage {
  /** The form has no action, so it posts to the page's own address, query and all. */
  private static final String HTML =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Simulated {platform}</title>
      <style>
        body { font: 16px/1.5 system-ui, sans-serif; max-width: 28rem; margin: 4rem auto;
               padding: 0 1rem; background: #14171a; color: #f2f4f5 }
        input, button { font: inherit; padding: .4rem .9rem; border: 0; border-radius: .3rem }
        button[value=agree] { background: #53fc18; color: #000 }
      </style>
      <h1>Simulated {platform}</h1>
      <p>This page runs on your machine, and no real account is involved. Kickstand asks for:</p>
      <ul>{scopes}</ul>
      <form method="post">
        <p><label>Sign in as <input name="login" value="streamer" maxlength="25" required></label></p>
        <button name="decision" value="agree">Agree</button>
        <button name="decision" value="decline" formnovalidate>Decline</button>
      </form>
      </html>
      """;

  private ConsentPage() {}

  /** The scopes come from a fixed list, so they need no escaping. */
  public static WebResponse asking(Platform platform, List<String> scopes) {
    String items =
        scopes.stream()
            .map(scope -> "<li><code>" + scope + "</code></li>")
            .collect(Collectors.joining());
    return WebResponse.of(
        200, "text/html", HTML.replace("{platform}", platform.title()).replace("{scopes}", items));
  }

  /** Submits the form, and returns where the browser is sent. */
  static URI submit(Transport transport, URI page, String userId, boolean agree) {
    Reply reply =
        transport.send(
            Call.of("POST", page)
                .form(Params.of("user_id", userId).and("decision", agree ? "agree" : "decline")));
    return reply
        .headers()
        .firstValue("Location")
        .map(URI::create)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the simulator refused the consent page: " + reply.reason()));
  }
}
