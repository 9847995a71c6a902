package dev.kickstand.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.Platform;
import dev.kickstand.lambda.priming.Primer;
import dev.kickstand.lambda.priming.SignInRequests;
import dev.kickstand.log.Metric;
import dev.kickstand.stack.Stack;
import java.net.ConnectException;
import java.net.Socket;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PrimerTest {
  private final List<String> output = new ArrayList<>();

  /** It names no table, queue or secret, so any use of it would fail. */
  private final Stack stack =
      new Stack(Map.of("AWS_ENDPOINT_URL", "http://127.0.0.1:9"), Clock.systemUTC(), output::add);

  @Test
  void keepsTheRehearsalsLogAndMetricsFromTheRealOutput() {
    new Primer(
            stack,
            priming -> {
              priming.send(
                  new WebhookFunction(priming.stack()), priming.chat(Platform.KICK, "Hello"));
              priming.stack().metrics().count(Metric.STORES_FAILED);
            })
        .beforeCheckpoint(null);

    assertThat(output).singleElement().asString().contains("\"primed\"");
  }

  @Test
  void aRehearsalThatGoesWrongIsReportedAndDoesNotFailTheDeployment() {
    new Primer(
            stack,
            priming ->
                priming.send(new WebhookFunction(priming.stack()), SignInRequests.to("GET /")))
        .beforeCheckpoint(null);

    assertThat(output).singleElement().asString().contains("priming failed", "refused a delivery");
  }

  @Test
  void leavesNothingListening() {
    List<URI> stages = new ArrayList<>();
    new Primer(
            stack,
            priming ->
                stages.add(priming.stack().environment().origin("AWS_ENDPOINT_URL").orElseThrow()))
        .beforeCheckpoint(null);

    assertThatThrownBy(() -> new Socket(stages.get(0).getHost(), stages.get(0).getPort()).close())
        .isInstanceOf(ConnectException.class);
  }
}
