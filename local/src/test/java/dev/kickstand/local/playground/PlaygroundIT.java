package dev.kickstand.local.playground;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.simulator.Simulator;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Order(2)
class PlaygroundIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private static Playground playground;

  @BeforeAll
  static void start() {
    playground = new Playground(stack.runner(), stack.simulators(), new RecentLogs());
  }

  @AfterAll
  static void stop() {
    playground.close();
  }

  private static HttpRequest.Builder post(String json) {
    return HttpRequest.newBuilder(playground.address().resolve("/moves"))
        .POST(HttpRequest.BodyPublishers.ofString(json));
  }

  private static HttpResponse<String> send(String json) {
    return new Browser().send(post(json).header("Origin", playground.address().toString()));
  }

  private static JsonNode play(Platform platform, PlaygroundAction.Kind kind) {
    assertThat(
            send(Json.OWN.write(new PlaygroundAction(platform, kind, "viewer", Role.VIEWER, "")))
                .statusCode())
        .isEqualTo(204);
    stack.settle();
    return Json.OWN
        .tree(new Browser().get(playground.address().resolve("/state")).body())
        .path("panes")
        .valueStream()
        .filter(pane -> pane.path("platform").asText().equals(platform.key()))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void anExpiredTokenHealsAndARevokedOneNeedsAReconnect(Platform platform) {
    Simulator simulator = stack.simulators().of(platform);
    Streamer streamer = new Streamer(stack, simulator, simulator.defaultStreamer());
    play(platform, PlaygroundAction.Kind.RECONNECT);
    String before = streamer.grant().orElseThrow().pair().generation();

    assertThat(play(platform, PlaygroundAction.Kind.EXPIRE_TOKEN).path("connected").asBoolean())
        .isTrue();
    assertThat(streamer.grant().orElseThrow().pair().generation()).isNotEqualTo(before);
    assertThat(play(platform, PlaygroundAction.Kind.TIP).toString()).contains("Thanks for the 100");
    assertThat(play(platform, PlaygroundAction.Kind.REVOKE_ACCESS).path("connected").asBoolean())
        .isFalse();
    assertThat(play(platform, PlaygroundAction.Kind.RECONNECT).path("connected").asBoolean())
        .isTrue();
  }

  @Test
  @Tag("load")
  void aSpamWaveIsRemovedWithOneTimeoutForEachAccount() {
    play(Platform.KICK, PlaygroundAction.Kind.RECONNECT);
    String wave = "{\"platform\":\"kick\",\"kind\":\"SPAM_WAVE\"}";

    assertThat(send(wave).statusCode()).isEqualTo(204);
    assertThat(send(wave).body()).contains("under way");

    assertThat(
            TestStack.eventually()
                .pollInterval(Duration.ofMillis(500))
                .until(
                    () -> new Browser().get(playground.address().resolve("/state")).body(),
                    state -> state.contains("The wave is over")))
        .contains("450 of 450 messages were deleted", "90 timeouts");
  }

  @Test
  void aBadMoveIsExplained() {
    assertThat(send("{\"platform\":\"kick\",\"kind\":\"FOLLOW\",\"user\":\"two words\"}").body())
        .contains("A name is");
    assertThat(send("{\"platform\":\"kick\",\"kind\":\"CHAT\"}").body())
        .contains("A chat message is");
    assertThat(List.of("", "{}", "{\"platform\":\"kick\",\"kind\":\"DANCE\"}"))
        .allSatisfy(json -> assertThat(send(json).statusCode()).isEqualTo(400));
  }

  @Test
  void otherSitesPagesAreRefused() throws IOException {
    String follow = "{\"platform\":\"kick\",\"kind\":\"FOLLOW\"}";
    URI address = playground.address();

    assertThat(
            List.of(
                post(follow),
                post(follow).header("Origin", "https://example.com"),
                post(follow).header("Origin", stack.runner().origin().toString()),
                HttpRequest.newBuilder(address.resolve("/state"))
                    .header("Sec-Fetch-Site", "cross-site")))
        .allSatisfy(request -> assertThat(new Browser().send(request).statusCode()).isEqualTo(403));

    // The HTTP client will not send another name in the Host header.
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /state HTTP/1.1\r\nHost: example.com\r\nConnection: close\r\n\r\n"
                  .getBytes(US_ASCII));
      assertThat(new String(socket.getInputStream().readAllBytes(), US_ASCII))
          .startsWith("HTTP/1.1 403");
    }
  }
}
