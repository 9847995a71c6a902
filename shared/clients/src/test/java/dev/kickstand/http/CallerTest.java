package dev.kickstand.http;

import static dev.kickstand.http.ScriptedServer.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallerTest {
  @RegisterExtension final ScriptedServer server = new ScriptedServer();
  private final Caller caller = new Caller(ScriptedServer.transport(Deadline.none()));

  @ParameterizedTest
  @CsvSource({"GET, 500, 3", "GET, 400, 1", "POST, 429, 3", "POST, 500, 1"})
  void triesThreeTimesOnlyWhereARepeatIsSafeAndMayWork(String method, int status, int tries) {
    server.answers(answer(status, "{}"));

    assertThatThrownBy(() -> caller.call(server.call(method)))
        .hasMessageContaining("answered " + status);
    assertThat(server.seen).hasSize(tries);
  }

  @Test
  void returnsTheFirstSuccess() {
    server.answers(answer(502, ""), answer(200, "fine"));

    assertThat(caller.call(server.call("GET")).body()).isEqualTo("fine");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void leavesALongRetryAfterToTheCaller(boolean asDate) {
    server.answers(
        exchange -> {
          exchange
              .getResponseHeaders()
              .set(
                  "Retry-After",
                  asDate
                      ? DateTimeFormatter.RFC_1123_DATE_TIME.format(
                          Instant.now().plusSeconds(3_000_000).atZone(ZoneOffset.UTC))
                      : "3000000");
          answer(429, "").give(exchange);
        });

    assertThatThrownBy(() -> caller.call(server.call("GET")))
        .isInstanceOfSatisfying(
            ApiException.TryLater.class,
            e ->
                assertThat(e.retryAfter().orElseThrow().toSeconds())
                    .isBetween(2_999_900L, 3_000_000L));
    assertThat(server.seen).hasSize(1);
  }

  @Test
  void a401GetsOneNewTokenAndOneMoreTry() {
    server.answers(answer(401, ""));
    AtomicInteger issued = new AtomicInteger();

    assertThatThrownBy(() -> caller.call(server.call("POST"), () -> "t" + issued.incrementAndGet()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(server.seen)
        .extracting(ScriptedServer.Seen::authorization)
        .containsExactly("Bearer t1", "Bearer t2");
  }

  @Test
  void aRejectedTokenIsNotSentAgain() {
    server.answers(answer(401, ""));

    assertThatThrownBy(() -> caller.call(server.call("GET"), TokenSource.of("only")))
        .isInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(server.seen).hasSize(1);
  }

  @Test
  void aLostRefreshDoesNotMakeAnUnsentPostUncertain() {
    TokenSource lost =
        () -> {
          throw new ApiException.OutcomeUnknown("POST /oauth/token", 500, "oops");
        };

    assertThatThrownBy(() -> caller.call(server.call("POST"), lost))
        .isInstanceOf(ApiException.TryLater.class)
        .hasMessage("POST /things: no token: POST /oauth/token answered 500: oops");
  }

  @Test
  void aRefusedTokenDoesNotLendTheCallItsStatus() {
    TokenSource refused =
        () -> {
          throw new ApiException.Refused("POST /oauth/token", 400, "Invalid request");
        };

    assertThatThrownBy(() -> caller.call(server.call("GET"), refused))
        .isInstanceOfSatisfying(ApiException.Refused.class, e -> assertThat(e.status()).isZero());
  }
}
