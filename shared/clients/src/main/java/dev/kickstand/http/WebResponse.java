package dev.kickstand.http;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An answer from one of our routes. */
public record WebResponse(
    int status, Map<String, String> headers, List<String> cookies, String body) {

  public static WebResponse of(int status, String contentType, String body) {
    return new WebResponse(
        status,
        Map.of(
            "Content-Type", contentType + "; charset=utf-8",
            "Cache-Control", "no-store",
            "X-Content-Type-Options", "nosniff"),
        List.of(),
        body);
  }

  public static WebResponse text(int status, String body) {
    return of(status, "text/plain", body);
  }

  public static WebResponse redirect(URI target) {
    return text(302, "").header("Location", target.toASCIIString());
  }

  /** The answer to a form, after which reloading the page does not send the form again. */
  public static WebResponse seeOther(String path) {
    return text(303, "").header("Location", path);
  }

  public WebResponse header(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new WebResponse(status, more, cookies, body);
  }

  public WebResponse cookie(String setCookie) {
    return new WebResponse(
        status, headers, Stream.concat(cookies.stream(), Stream.of(setCookie)).toList(), body);
  }
}
