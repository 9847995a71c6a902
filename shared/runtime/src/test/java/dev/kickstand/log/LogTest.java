package dev.kickstand.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.config.ConfigException;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LogTest {
  private final List<String> lines = new ArrayList<>();
  private final Log log = new Log(lines::add, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

  @Test
  void aFieldBelongsToTheLogThatWasGivenIt() {
    log.with("event", "e1").with("tries", 2).with("absent", null).info("done");
    log.warn("bare");

    assertThat(lines)
        .containsExactly(
            "{\"time\":\"1970-01-01T00:00:00Z\",\"level\":\"INFO\",\"message\":\"done\",\"event\":\"e1\",\"tries\":2}",
            "{\"time\":\"1970-01-01T00:00:00Z\",\"level\":\"WARN\",\"message\":\"bare\"}");
  }

  @Test
  void aFailureKeepsItsCauses() {
    log.error(
        "failed",
        new IllegalStateException(
            "outer", new IOException("middle", new IOException("from ann@example.com"))));

    assertThat(field("cause"))
        .isEqualTo("IOException: middle; caused by IOException: from [e-mail]");
  }

  @Test
  void aUsersTextForgesNeitherALineNorALevel() {
    String text = "\"}\r\n{\"level\":\"ERROR\"}\u2028";

    log.with("text", text).with("level", "ERROR").info("said");

    assertThat(lines.get(0)).matches("\\p{Print}+");
    assertThat(field("text")).isEqualTo(text);
    assertThat(field("level")).isEqualTo("INFO");
  }

  @Test
  void masksAddressesButNotMentions() {
    log.info("@viewer is some.one+tv@mail.example.test");

    assertThat(field("message")).isEqualTo("@viewer is [e-mail]");
  }

  @Test
  void cutsALongValueWithoutLeavingHalfAnAddress() {
    log.info("x ".repeat(492) + "someone@example.test" + " y".repeat(500));

    assertThat(field("message")).hasSize(1003).endsWith("...").doesNotContain("someone");
  }

  @Test
  void anErrorSaysWhatAndWhere() {
    log.error("failed", new IllegalStateException("broken"));

    assertThat(field("error")).isEqualTo("IllegalStateException: broken");
    assertThat(field("at")).contains("anErrorSaysWhatAndWhere");
  }

  @Test
  void ourOwnFailuresSpeakForThemselves() {
    assertThat(Log.describe(new ConfigException("NAME is not set"))).isEqualTo("NAME is not set");
    assertThat(Log.describe(new ApiException.Refused("GET /x", 400, "no")))
        .isEqualTo("GET /x answered 400: no");
    assertThat(Log.describe(new NullPointerException()))
        .isEqualTo("NullPointerException: no message");
  }

  private String field(String name) {
    return Json.OWN.tree(lines.get(0)).path(name).asText();
  }
}
