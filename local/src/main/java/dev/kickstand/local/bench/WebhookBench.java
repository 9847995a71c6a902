package dev.kickstand.local.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.local.dev.LambdaInput;
import dev.kickstand.local.runtime.PackagedFunction;
import dev.kickstand.local.runtime.PackagedFunction.Start;
import dev.kickstand.simulator.Simulator;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The webhook's zip against a bare handler, over TLS and in turns, so that both meet the same
 * machine.
 */
record WebhookBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
  private static final String FLOOR = "floor";
  private static final Duration PAUSE = Duration.ofSeconds(6);

  void run() throws IOException {
    try (FunctionProcesses instances = new FunctionProcesses(stack, "webhook");
        TlsFront tls = instances.overTls()) {
      warm(instances, tls);
      cold(instances);
    }
  }

  private void warm(FunctionProcesses instances, TlsFront tls) throws IOException {
    Timings ours = new Timings();
    Timings bare = new Timings();
    int requests = size.of(5000);
    try (PackagedFunction webhook = instances.start(Start.PRIMED);
        PackagedFunction floor = instances.startFloor()) {
      for (int i = -requests / 2; i < requests; i++) {
        double our = request(webhook);
        double their = request(floor);
        if (i >= 0) {
          ours.add(our);
          bare.add(their);
        }
      }
      report.accept(
          Figure.ratio(
              "Webhook, warm, p50", ours.percentile(50), FLOOR, bare.percentile(50), 1.15));
      report.accept(
          Figure.ratio("Webhook, warm, p99", ours.percentile(99), FLOOR, bare.percentile(99), 1.5));
      report.accept(
          FunctionProcesses.memory(
              "webhook", webhook, FLOOR + " " + FunctionProcesses.peakMegabytes(floor) + " MB"));
      afterAPause(webhook, floor, tls);
    }
  }

  /** The floor has the JDK's defaults, which close a connection after five idle seconds. */
  private void afterAPause(PackagedFunction webhook, PackagedFunction floor, TlsFront tls)
      throws IOException {
    Timings ours = new Timings();
    Timings bare = new Timings();
    int rounds = size.of(9);
    int ourHandshakes = 0;
    int atFirst = tls.connections();
    for (int round = 0; round < rounds; round++) {
      Backoff.pause(PAUSE, Deadline.none());
      int before = tls.connections();
      ours.add(request(webhook));
      ourHandshakes += tls.connections() - before;
      bare.add(request(floor));
    }
    report.accept(
        new Figure(
            "Webhook, after " + PAUSE.toSeconds() + " idle seconds, p50",
            "%s, %s handshakes in %s"
                .formatted(Figure.time(ours.percentile(50)), ourHandshakes, rounds),
            "%s %s, %s"
                .formatted(
                    FLOOR,
                    Figure.time(bare.percentile(50)),
                    tls.connections() - atFirst - ourHandshakes),
            "no handshake",
            ourHandshakes == 0));
  }

  private void cold(FunctionProcesses instances) throws IOException {
    Timings floor = new Timings();
    Timings cold = new Timings();
    Timings unprimed = new Timings();
    Timings primed = new Timings();
    for (int round = 0; round < size.of(11); round++) {
      long launched = System.nanoTime();
      try (PackagedFunction instance = instances.startFloor()) {
        floor.add(Timings.since(launched) + request(instance));
      }
      launched = System.nanoTime();
      try (PackagedFunction instance = instances.start(Start.COLD)) {
        double ready = Timings.since(launched);
        double first = request(instance);
        unprimed.add(first);
        cold.add(ready + first);
      }
      try (PackagedFunction instance = instances.start(Start.PRIMED)) {
        primed.add(request(instance));
      }
    }
    report.accept(
        Figure.ratio(
            "Webhook, process start to first 200",
            cold.percentile(50),
            FLOOR,
            floor.percentile(50),
            1.25));
    report.accept(
        Figure.ratio(
            "Webhook, first request after priming",
            primed.percentile(50),
            "unprimed",
            unprimed.percentile(50),
            0.1));
  }

  private double request(PackagedFunction instance) throws IOException {
    Simulator.SignedDelivery signed =
        stack.kick.sign(BenchStack.line(stack.kick.defaultStreamer(), "hello chat"));
    String event = LambdaInput.of(signed, Platform.KICK, stack.runner.origin());
    long sent = System.nanoTime();
    JsonNode answer = instance.invoke(event);
    double millis = Timings.since(sent);
    Bench.require(answer.path("statusCode").asInt() == 200, "the webhook answered " + answer);
    return millis;
  }
}
