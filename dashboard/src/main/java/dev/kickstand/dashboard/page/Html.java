package dev.kickstand.dashboard.page;

import dev.kickstand.http.WebResponse;
import dev.kickstand.web.ContentPolicy;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** Renders the precompiled templates, which escape every value for the place that it stands in. */
public final class Html {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);
  private static final String POLICY =
      ContentPolicy.allowing(
          "style-src " + ContentPolicy.hashOf(Assets.STYLE),
          "script-src " + ContentPolicy.hashOf(Assets.SCRIPT),
          "connect-src 'self'",
          "form-action 'self'",
          "img-src data:");

  private Html() {}

  public static WebResponse page(
      int status, String template, Map<String, Object> values, String imageHosts) {
    return WebResponse.of(status, "text/html", render(template, values))
        .header("Content-Security-Policy", (POLICY + " " + imageHosts).strip())
        .header("Referrer-Policy", "same-origin");
  }

  public static String render(String template, Map<String, Object> values) {
    StringOutput html = new StringOutput();
    ENGINE.render(template, values, html);
    return html.toString();
  }
}
