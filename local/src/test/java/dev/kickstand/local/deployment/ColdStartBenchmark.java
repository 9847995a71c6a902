package dev.kickstand.local.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Call;
import dev.kickstand.http.Transport;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.LoopbackServer;
import dev.kickstand.local.runner.GatewayEvents;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.local.runtime.BareWebhook;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.local.runtime.PackagedFunction.Start;
import dev.kickstand.local.runtime.TaskRoot;
import dev.kickstand.local.simulator.Simulator;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints start-up figures. It is no test, so it runs only when named: see docs/deploy.md. */
class ColdStartBenchmark {
  private static final int ROUNDS = 7;

  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  @TempDir Path folder;

  private record Figures(long fromStart, long request) {}

  @Test
  void webhook() throws IOException {
    Streamer streamer = stack.connect(Platform.KICK);
    TaskRoot root = unpack("webhook");
    // So that, as with Kick itself, the bundled key verifies and none is fetched.
    URI key = URI.create(stack.kick().settings().get("KICK_API_URL") + "/public/v1/public-key");
    root.add(
        "dev/kickstand/kick/public-key.pem",
        Transport.standalone()
            .send(Call.of("GET", key))
            .read(json -> json.at("/data/public_key").asText())
            .getBytes(UTF_8));
    String bare = BareWebhook.class.getName().replace('.', '/') + ".class";
    try (InputStream code = BareWebhook.class.getResourceAsStream("/" + bare)) {
      root.add(bare, code.readAllBytes());
    }
    Map<String, String> ours = stack.runner().environment("webhook");
    Map<String, String> floor = new HashMap<>(ours);
    floor.put("_HANDLER", BareWebhook.class.getName());
    Supplier<String> event = () -> delivery(streamer.sign("chat", "Hello"));

    Map<String, List<Figures>> runs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      add(runs, "floor", measure(root, floor, Start.COLD, event));
      add(runs, "webhook, cold", measure(root, ours, Start.COLD, event));
      add(runs, "webhook, primed", measure(root, ours, Start.PRIMED, event));
    }
    print(runs);
  }

  @ParameterizedTest
  @CsvSource({"processor, EventsQueue", "sender, OutboxQueue"})
  void worker(String name, String queueId) throws IOException {
    FifoQueue queue = stack.runner().queue(queueId);
    TaskRoot root = unpack(name);
    Supplier<String> event =
        () -> {
          Streamer streamer = stack.connect(Platform.KICK);
          take(queue);
          streamer.chat("!ping");
          stack.services().outbox().post(Ids.random(), "event", streamer.id(), "Pong!", null);
          return Json.OWN.write(QueuePoller.event(take(queue)));
        };

    Map<String, List<Figures>> runs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      add(
          runs,
          name + ", cold",
          measure(root, stack.runner().environment(name), Start.COLD, event));
      add(
          runs,
          name + ", primed",
          measure(root, stack.runner().environment(name), Start.PRIMED, event));
    }
    print(runs);
  }

  private TaskRoot unpack(String name) {
    return TaskRoot.unpack(stack.runner().function(name).spec(), folder);
  }

  private static List<Received> take(FifoQueue queue) {
    List<Received> taken = new ArrayList<>();
    while (queue.size() > 0) {
      List<Received> batch = queue.receive(FifoQueue.BATCH, Duration.ZERO, Duration.ofMinutes(1));
      queue.delete(batch);
      taken.addAll(batch);
    }
    return taken;
  }

  private static Figures measure(
      TaskRoot root, Map<String, String> environment, Start start, Supplier<String> events)
      throws IOException {
    String event = events.get();
    long launched = System.nanoTime();
    try (PackagedFunction instance = PackagedFunction.start(root, environment, start)) {
      long ready = System.nanoTime();
      // A delivery that priming has let grow old would make the webhook read its settings.
      String fresh = start == Start.PRIMED ? events.get() : event;
      long sent = System.nanoTime();
      JsonNode answer = instance.invoke(fresh);
      long request = System.nanoTime() - sent;
      assertThat(answer.path("statusCode").asInt(200)).isEqualTo(200);
      assertThat(answer.path("batchItemFailures")).isEmpty();
      return new Figures(ready - launched + request, request);
    }
  }

  private static String delivery(Simulator.SignedDelivery signed) {
    Map<String, String> headers = new HashMap<>();
    signed.headers().forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    LoopbackServer.Request request =
        new LoopbackServer.Request(
            "POST", URI.create("/webhooks/kick"), headers, signed.body().getBytes(UTF_8));
    return Json.OWN.write(
        GatewayEvents.request(
            request,
            stack.runner().origin(),
            "POST /webhooks/{platform}",
            Map.of("platform", "kick")));
  }

  private static void add(Map<String, List<Figures>> runs, String name, Figures figures) {
    runs.computeIfAbsent(name, unused -> new ArrayList<>()).add(figures);
  }

  private static void print(Map<String, List<Figures>> runs) {
    runs.forEach(
        (name, figures) ->
            System.out.printf(
                "%-18s start to first answer %5d ms, first request alone %5d ms%n",
                name, median(figures, Figures::fromStart), median(figures, Figures::request)));
  }

  private static long median(List<Figures> figures, ToLongFunction<Figures> nanos) {
    return figures.stream().mapToLong(nanos).sorted().toArray()[figures.size() / 2] / 1_000_000;
  }
}
