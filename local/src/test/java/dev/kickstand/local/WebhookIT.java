package dev.kickstand.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.log.Metric;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Simulator.SignedDelivery;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The webhook alone: nothing polls, so what it queued can be looked at. */
class WebhookIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private final Streamer streamer = stack.stranger(Platform.KICK);

  private static List<Envelope> takeQueued() {
    FifoQueue events = stack.runner().queue("EventsQueue");
    List<Received> messages = events.receive(10, Duration.ZERO, Duration.ofSeconds(30));
    events.delete(messages);
    return messages.stream().map(message -> Envelope.parse(message.body())).toList();
  }

  private static int post(Map<String, String> headers, String body) {
    return stack.deliver(Platform.KICK, new SignedDelivery(headers, body));
  }

  private static Map<String, String> headersOf(SignedDelivery delivery) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(delivery.headers());
    return headers;
  }

  private SignedDelivery signedAt(Duration offset) {
    return stack
        .kick()
        .sign(
            "chat.message.sent",
            streamer.sign("chat", "hi").body(),
            Ids.of(Ids.random()),
            stack.clock.instant().plus(offset).toString());
  }

  @AfterEach
  void nothingElseWasQueued() {
    assertThat(takeQueued()).isEmpty();
  }

  /** API Gateway passes JSON on as text, and any other type in base64. */
  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/octet-stream"})
  void aBodyInAnyScriptIsQueuedAsItCame(String contentType) {
    SignedDelivery delivery = streamer.sign("chat", "héllo 世界 😀 \uFFFF \u2028");
    Map<String, String> headers = headersOf(delivery);
    headers.put("Content-Type", contentType);

    assertThat(post(headers, delivery.body())).isEqualTo(200);

    assertThat(takeQueued())
        .singleElement()
        .satisfies(queued -> assertThat(queued.unpackedEvent().body()).isEqualTo(delivery.body()));
  }

  @Test
  void aFreshDeliveryCostsOneCall() {
    assertThat(
            stack.deliver(Platform.KICK, streamer.sign("chat", "the simulator's key is fetched")))
        .isEqualTo(200);
    stack.clock.advance(Duration.ofHours(1));

    List<AwsCall> calls =
        stack.aws().during(() -> stack.deliver(Platform.KICK, streamer.sign("chat", "hi")));

    assertThat(calls).extracting(AwsCall::action).containsExactly("SendMessage");
    assertThat(takeQueued()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Message-Id", "Message-Timestamp", "Signature", "Type", "Version"})
  void aMissingOrMalformedHeaderIsNamed(String name) {
    SignedDelivery delivery = streamer.sign("chat", "hi");
    Map<String, String> headers = headersOf(delivery);
    headers.put("Kick-Event-" + name, "not <this>");
    assertThat(post(headers, delivery.body())).isEqualTo(400);

    headers.remove("Kick-Event-" + name);
    HttpResponse<String> answer =
        stack.post(Platform.KICK, headers, delivery.body().getBytes(UTF_8));

    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(answer.body()).contains(name);
  }

  @Test
  void anAlteredBodyIsRefused() {
    SignedDelivery delivery = streamer.sign("chat", "hi");

    assertThat(post(delivery.headers(), delivery.body() + " ")).isEqualTo(401);
    assertThat(post(delivery.headers(), "")).isEqualTo(401);
  }

  @Test
  void theWindowHoldsInBothDirectionsAndCanBeSet() {
    assertThat(stack.deliver(Platform.KICK, signedAt(Duration.ofSeconds(-630)))).isEqualTo(401);
    assertThat(stack.deliver(Platform.KICK, signedAt(Duration.ofSeconds(630)))).isEqualTo(401);
    assertThat(stack.deliver(Platform.KICK, signedAt(Duration.ofSeconds(-570)))).isEqualTo(200);
    assertThat(stack.deliver(Platform.KICK, signedAt(Duration.ofSeconds(570)))).isEqualTo(200);

    stack.configure("WEBHOOK_MAX_AGE_SECONDS", "60");
    assertThat(stack.deliver(Platform.KICK, signedAt(Duration.ofSeconds(-90)))).isEqualTo(401);
    stack.configure("WEBHOOK_MAX_AGE_SECONDS", "ten minutes");
    assertThat(stack.deliver(Platform.KICK, signedAt(Duration.ofSeconds(-90))))
        .as("a typo loses no event")
        .isEqualTo(200);
    stack.configure("WEBHOOK_MAX_AGE_SECONDS", "");

    assertThat(takeQueued()).hasSize(3);
  }

  @Test
  void theLargestBodyIsStoredEvenInTheSpillAndOneByteMoreIsRefused() {
    Random random = new Random(7);
    String body =
        random
            .ints(256 * 1024, 1, 127)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    stack.aws().always(AwsInterceptor.call("webhook", "SendMessage"), AwsInterceptor.DOWN);

    assertThat(stack.deliver(Platform.KICK, stack.kick().sign("chat.message.sent", body + "x")))
        .isEqualTo(413);
    assertThat(stack.deliver(Platform.KICK, stack.kick().sign("chat.message.sent", body)))
        .isEqualTo(200);

    stack.run("ticker");
    assertThat(takeQueued())
        .singleElement()
        .satisfies(queued -> assertThat(queued.unpackedEvent().body()).isEqualTo(body));
  }

  @Test
  void whatCannotBeStoredIsNotAcknowledged() {
    long failures = stack.metric(Metric.STORES_FAILED);
    stack
        .aws()
        .always(
            AwsInterceptor.call("webhook", "SendMessage")
                .or(AwsInterceptor.call("webhook", "PutItem")),
            AwsInterceptor.DOWN);

    assertThat(stack.deliver(Platform.KICK, streamer.sign("chat", "hi"))).isEqualTo(503);
    assertThat(stack.metric(Metric.STORES_FAILED)).isEqualTo(failures + 1);
  }
}
