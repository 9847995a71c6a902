package dev.kickstand.local.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import java.net.http.HttpResponse;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The endpoint, against what other Twitch integrations have run into. */
class TwitchWebhookIT {
  private static final Queue<Event> handled = new ConcurrentLinkedQueue<>();

  @RegisterExtension static final TestStack stack = new TestStack(app());

  private final TwitchSimulator twitch = stack.twitch();
  private final Streamer streamer = stack.connect(Platform.TWITCH);

  private static App app() {
    App app = new App();
    app.on(ChatMessage.class, "chat", (event, channel) -> handled.add(event));
    app.on(Tipped.class, "cheer", (event, channel) -> handled.add(event));
    app.on(StreamStarted.class, "online", (event, channel) -> handled.add(event));
    return app;
  }

  @Test
  void theChallengeIsAnsweredWithItsBareTextAndNoRedirect() {
    HttpResponse<String> answer =
        post(signed("{\"challenge\":\"a \\\"challenge\\\" é\",\"subscription\":{}}"));

    assertThat(answer.statusCode()).isEqualTo(200);
    assertThat(answer.body()).isEqualTo("a \"challenge\" é");
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
    assertThat(answer.headers().firstValueAsLong("Content-Length")).hasValue(16);
  }

  @Test
  void aRequestWithoutHeadersIsABadRequest() {
    assertThat(stack.post(Platform.TWITCH, Map.of(), new byte[0]).statusCode()).isEqualTo(400);
  }

  @Test
  void theSignatureCoversTheBytesAsTheyCame() {
    String body =
        streamer.sign("chat", "héllo 🎉 <&>").body().replace("{", "{ \n").replace("<", "\\u003c");

    assertThat(post(signed(body)).statusCode()).isEqualTo(200);
    assertThat(events())
        .singleElement()
        .extracting(event -> ((ChatMessage) event).text())
        .isEqualTo("héllo 🎉 <&>");
  }

  @Test
  void aBadSignatureStoresNothingAndIsLoggedWithoutTheSecret() {
    Simulator.SignedDelivery real = streamer.sign("chat", "real");
    Simulator.SignedDelivery altered =
        new Simulator.SignedDelivery(real.headers(), real.body().replace("real", "fake"));

    List<AwsCall> calls =
        stack.aws().during(() -> assertThat(post(altered).statusCode()).isEqualTo(401));

    assertThat(calls)
        .filteredOn(call -> call.caller().equals("webhook"))
        .allMatch(call -> call.action().equals("GetSecretValue"));
    assertThat(events()).isEmpty();
    assertThat(stack.logs().toString())
        .contains("matches no secret")
        .doesNotContain(twitch.eventSub().all().get(0).secret());
  }

  @ParameterizedTest
  @CsvSource({"-590, 200", "-610, 401", "610, 401"})
  void aSignedTimeMustBeRecentHoweverManyDigitsItHas(long seconds, int status) {
    String time =
        stack
            .clock
            .instant()
            .plusSeconds(seconds)
            .truncatedTo(ChronoUnit.SECONDS)
            .toString()
            .replace("Z", ".12345678Z");

    assertThat(
            post(twitch.sign(streamer.sign("cheer", "5").body(), Ids.random(), time)).statusCode())
        .isEqualTo(status);
  }

  @Test
  void aResendTakesEffectOnceAndAnEqualCheerAgain() {
    String body = streamer.sign("cheer", "5").body();
    String id = Ids.random();
    stack
        .aws()
        .always(
            call -> call.caller().equals("webhook") && !call.action().equals("GetSecretValue"),
            AwsInterceptor.DOWN);
    assertThat(post(twitch.sign(body, id, stack.clock.instant().toString())).statusCode())
        .isEqualTo(503);
    stack.aws().clear();

    for (int resend = 1; resend <= 2; resend++) {
      assertThat(
              post(twitch.sign(body, id, stack.clock.instant().plusSeconds(resend).toString()))
                  .statusCode())
          .isEqualTo(200);
    }
    assertThat(events()).hasSize(1);

    post(signed(body));
    assertThat(events()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"online", "chat"})
  void oneEventUnderTwoMessageIdsTakesEffectOnce(String event) {
    String body = streamer.sign(event, null).body();

    post(signed(body));
    post(signed(body));

    assertThat(events()).hasSize(1);
  }

  private List<Event> events() {
    stack.settle();
    return handled.stream().filter(event -> event.channel().equals(streamer.id())).toList();
  }

  private Simulator.SignedDelivery signed(String body) {
    return twitch.sign(body, Ids.random(), stack.clock.instant().toString());
  }

  private static HttpResponse<String> post(Simulator.SignedDelivery delivery) {
    return stack.post(Platform.TWITCH, delivery.headers(), delivery.body().getBytes(UTF_8));
  }
}
