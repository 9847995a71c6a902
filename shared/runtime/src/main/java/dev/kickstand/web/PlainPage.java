package dev.kickstand.web;

import dev.kickstand.http.WebResponse;
import java.net.URI;

/** A plain page that tells a person what happened and what to do next. All text is escaped. */
public final class PlainPage {
  private static final String LAYOUT =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="color-scheme" content="light dark">
      <title>%1$s - Kickstand</title>
      <style>%3$s</style>
      <main>
      <h1>%1$s</h1>
      %2$s</main>
      </html>
      """;
  private static final String STYLE =
      "body{font:1.05rem/1.55 system-ui,sans-serif;margin:0;padding:12vh 1.25rem}"
          + "main{max-width:34rem;margin:auto;overflow-wrap:anywhere}h1{line-height:1.2}"
          + "a{display:inline-block;padding:.6rem 1.1rem;border-radius:.5rem;background:#17753a;"
          + "color:#fff;font-weight:600;text-decoration:none}";
  private static final String POLICY =
      ContentPolicy.allowing("style-src " + ContentPolicy.hashOf(STYLE));

  private final int status;
  private final String title;
  private final StringBuilder body = new StringBuilder();

  public PlainPage(int status, String title) {
    this.status = status;
    this.title = title;
  }

  public PlainPage paragraph(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
    return this;
  }

  public PlainPage link(String label, URI target) {
    body.append(
        "<p><a href=\"%s\">%s</a></p>\n".formatted(escape(target.toString()), escape(label)));
    return this;
  }

  public WebResponse response() {
    return WebResponse.of(status, "text/html", LAYOUT.formatted(escape(title), body, STYLE))
        .header("Content-Security-Policy", POLICY)
        // A callback's address holds an authorization code.
        .header("Referrer-Policy", "no-referrer");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
