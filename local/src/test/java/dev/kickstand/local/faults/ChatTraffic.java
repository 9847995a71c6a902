package dev.kickstand.local.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.runner.GatewayEvents;
import dev.kickstand.simulator.Simulator.SignedDelivery;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Kick's side of a run: delivers each channel's lines in order, some twice and some late. */
final class ChatTraffic {
  /** Keeps the wait in the queues well under the age at which chat goes unanswered. */
  private static final int MAX_BACKLOG = 400;

  private final FaultRunContext runContext;
  private final Random random;
  private final List<Streamer> channels;
  private final List<Runnable> repeats = new ArrayList<>();

  ChatTraffic(FaultRunContext runContext, long seed, List<Streamer> channels) {
    this.runContext = runContext;
    this.random = new Random(seed);
    this.channels = channels;
  }

  void chat(int linesEach) {
    try (FaultyInstance webhook = new FaultyInstance("webhook", runContext)) {
      for (int number = 1; number <= linesEach; number++) {
        for (Streamer channel : channels) {
          send(webhook, channel, number);
        }
        TestStack.eventually().until(() -> backlog() < MAX_BACKLOG);
      }
      repeats.forEach(Runnable::run);
    }
  }

  private void send(FaultyInstance webhook, Streamer channel, int number) {
    KickSimulator kick = runContext.stack().kick();
    SignedDelivery delivery = channel.sign("chat", Integer.toString(number));
    int roll = random.nextInt(100);
    if (roll < 2) {
      ObjectNode old =
          ((ObjectNode) Json.WIRE.tree(delivery.body()))
              .put("created_at", runContext.stack().clock.instant().minusSeconds(1800).toString());
      delivery = kick.sign("chat.message.sent", Json.WIRE.write(old));
    }
    SignedDelivery first = delivery;
    runContext.ledger().sent(channel.id(), number, post(webhook, first));
    if (roll >= 95) {
      post(webhook, first);
    } else if (roll >= 88) {
      repeats.add(() -> post(webhook, kick.sign("chat.message.sent", first.body())));
    } else if (roll >= 86) {
      kick.grants().expire(channel.account());
    }
    if (repeats.size() > 30) {
      repeats.remove(random.nextInt(repeats.size())).run();
    }
  }

  private boolean post(FaultyInstance webhook, SignedDelivery delivery) {
    LoopbackServer.Request request =
        new LoopbackServer.Request(
            "POST",
            URI.create("/webhooks/kick"),
            delivery.headers(),
            delivery.body().getBytes(UTF_8));
    JsonNode event =
        GatewayEvents.request(
            request,
            runContext.stack().runner().origin(),
            "POST /webhooks/{platform}",
            Map.of("platform", "kick"));
    return webhook
        .invoke(event)
        .filter(answer -> answer.path("statusCode").asInt() == 200)
        .isPresent();
  }

  private long backlog() {
    return runContext.stack().runner().backlog();
  }
}
