package dev.kickstand.local.dev;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kickstand.Platform;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.runner.GatewayEvents;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.time.Clock;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A signed delivery as API Gateway would hand it to the webhook function. */
public final class LambdaInput {
  private static final URI ORIGIN = URI.create("https://localhost");

  private LambdaInput() {}

  /** Signed by simulators that live only for this. */
  public static TriggerRequest.Outcome signWithoutStack(TriggerRequest trigger, Clock clock) {
    try (Simulators simulators = new Simulators(clock, null)) {
      return trigger.simulate(simulators, new BotPostListener(simulators));
    } catch (IllegalArgumentException unknownEvent) {
      throw new CommandException(String.valueOf(unknownEvent.getMessage()), unknownEvent);
    }
  }

  /** In ASCII, so that no terminal or code page can change the signed text. */
  public static String of(TriggerRequest.Outcome outcome) {
    return of(requireNonNull(outcome.signed()), outcome.channel().platform(), ORIGIN);
  }

  public static String of(Simulator.SignedDelivery delivery, Platform sender, URI origin) {
    String platform = sender.key();
    Map<String, String> headers = new HashMap<>();
    delivery.headers().forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    LoopbackServer.Request request =
        new LoopbackServer.Request(
            "POST", URI.create("/webhooks/" + platform), headers, delivery.body().getBytes(UTF_8));
    return Json.OWN.write(
        GatewayEvents.request(
            request, origin, "POST /webhooks/{platform}", Map.of("platform", platform)));
  }
}
