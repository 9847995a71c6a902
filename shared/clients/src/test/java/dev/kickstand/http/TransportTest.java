package dev.kickstand.http;

import static dev.kickstand.http.ScriptedServer.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TransportTest {
  @RegisterExtension final ScriptedServer server = new ScriptedServer();
  private final Transport patient = ScriptedServer.transport(Deadline.none());
  private final Transport hurried = ScriptedServer.transport(() -> Duration.ofMillis(200));

  @Test
  void namesItselfAndSpeaksUtf8BothWays() {
    server.answers(answer(418, "çay ☕"));

    Reply reply = patient.send(server.call("DELETE").json(Map.of("text", "お茶 🍵")));

    assertThat(reply).extracting(Reply::status, Reply::body).containsExactly(418, "çay ☕");
    assertThat(server.seen.get(0).userAgent()).startsWith("Kickstand/");
    assertThat(server.seen.get(0).body()).isEqualTo("{\"text\":\"お茶 🍵\"}");
  }

  @Test
  void aPostWhoseConnectionBreaksHasAnUnknownOutcomeAndIsSentOnce() {
    server.answers(HttpExchange::close);

    assertThatThrownBy(() -> patient.send(server.call("POST")))
        .isInstanceOf(ApiException.OutcomeUnknown.class);
    assertThat(server.seen).hasSize(1);
  }

  @Test
  void theDeadlineAlsoCoversABodyThatNeverEnds() {
    server.answers(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
        });

    assertThatThrownBy(() -> hurried.send(server.call("GET")))
        .isInstanceOf(ApiException.TryLater.class)
        .hasMessage("GET /things: no answer within 200 ms");
    assertThatThrownBy(() -> hurried.send(server.call("POST")))
        .isInstanceOf(ApiException.OutcomeUnknown.class);
  }

  @Test
  void aPostThatCannotConnectIsSafeToRepeat() throws IOException {
    // Bound but not listening, so that nobody else can take the port meanwhile.
    try (Socket held = new Socket()) {
      held.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Call call = Call.of("POST", URI.create("http://localhost:" + held.getLocalPort() + "/"));

      assertThatThrownBy(() -> patient.send(call))
          .isInstanceOf(ApiException.TryLater.class)
          .hasMessageContaining("cannot connect");
    }
  }

  @Test
  void nothingIsSentWithoutTimeToHearTheAnswer() {
    assertThatThrownBy(() -> patient.within(() -> Duration.ofMillis(50)).send(server.call("POST")))
        .isInstanceOf(ApiException.TryLater.class)
        .hasMessageContaining("no time was left");
    assertThat(server.seen).isEmpty();
  }

  @Test
  void aTokenThatCannotBeAHeaderIsRefusedWithoutBeingQuoted() {
    assertThatThrownBy(
            () -> patient.send(server.call("GET").header("Authorization", "Bearer hush-hush\n1")))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageNotContaining("hush")
        .hasNoCause();
  }
}
