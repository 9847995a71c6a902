package dev.kickstand.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.http.Limits;
import dev.kickstand.http.WebResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.function.Function;

/** A few sentences that the page after a redirect shows once. */
public final class Flash {
  private static final Cookie COOKIE = new Cookie("kickstand_notice", Duration.ofMinutes(1));

  /** Even at four bytes each, these fit in a cookie. */
  private static final int MAX_CHARACTERS = 700;

  private Flash() {}

  public static WebResponse add(String text, WebRequest request, WebResponse redirect) {
    byte[] bytes = Limits.cut(text, MAX_CHARACTERS).getBytes(UTF_8);
    return redirect.cookie(
        COOKIE.set(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes), request));
  }

  /** Hands the text, which may be empty, to a page, and has the browser forget it. */
  public static WebResponse show(WebRequest request, Function<String, WebResponse> page) {
    return COOKIE
        .in(request)
        .map(value -> page.apply(decode(value)).cookie(COOKIE.clear(request)))
        .orElseGet(() -> page.apply(""));
  }

  private static String decode(String value) {
    try {
      return new String(Base64.getUrlDecoder().decode(value), UTF_8);
    } catch (IllegalArgumentException notOurs) {
      return "";
    }
  }
}
