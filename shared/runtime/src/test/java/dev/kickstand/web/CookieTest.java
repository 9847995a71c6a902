package dev.kickstand.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CookieTest {
  private static final Cookie COOKIE = new Cookie("name", Duration.ofMinutes(1));

  private static WebRequest request(String origin, Map<String, String> cookies) {
    return new WebRequest(
        URI.create(origin), "GET /", Map.of(), Params.NONE, Map.of(), cookies, new byte[0]);
  }

  @Test
  void overHttpsItIsSecureAndOnlyThisHostCanHaveSetIt() {
    WebRequest planted = request("https://example.com", Map.of("name", "planted"));

    assertThat(COOKIE.set("v", planted))
        .isEqualTo("__Host-name=v; Max-Age=60; Path=/; HttpOnly; SameSite=Lax; Secure");
    assertThat(COOKIE.in(planted)).isEmpty();
    assertThat(COOKIE.in(request("https://example.com", Map.of("__Host-name", "v")))).contains("v");
  }

  @Test
  void aLongNoticeStillFitsACookieAndIsShownOnce() {
    String header =
        Flash.add(
                "🎉;".repeat(2000),
                request("http://localhost", Map.of()),
                WebResponse.seeOther("/"))
            .cookies()
            .get(0);
    String[] pair = header.split("[=;]", 3);

    WebResponse shown =
        Flash.show(
            request("http://localhost", Map.of(pair[0], pair[1])),
            text -> WebResponse.text(200, text));

    assertThat(header).hasSizeLessThan(4096);
    assertThat(shown.body()).startsWith("🎉;🎉;");
    assertThat(shown.cookies()).singleElement().asString().contains("Max-Age=0");
  }
}
