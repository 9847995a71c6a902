package dev.kickstand.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.event.Role;
import dev.kickstand.handler.Features;
import dev.kickstand.json.Json;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.testkit.TestChannel;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;

/** The stock bot in a test channel, with the real sandbox behind it. */
final class ScriptedBot {
  final TestChannel channel = TestChannel.kick(Features.load());
  final List<URI> privateOrigins = new ArrayList<>();

  /** The only hosts that have an address. Each is this machine. */
  final Set<String> hosts = new HashSet<>(Set.of("127.0.0.1"));

  final List<String> resolved = new CopyOnWriteArrayList<>();
  private final SplittableRandom seeds = new SplittableRandom(1);

  static {
    ScriptRunner.warmUp();
  }

  ScriptedBot() {
    ScriptRunner scripts = new ScriptRunner(() -> {});
    Fetcher fetcher = new Fetcher(new GuardedClients(this::resolve));
    channel.useSandbox(
        text -> {
          String queued =
              Json.OWN.write(new SandboxRequest(text, seeds.nextLong(), privateOrigins));
          return new Evaluation(Json.OWN.read(queued, SandboxRequest.class), scripts, fetcher)
              .result()
              .text();
        });
  }

  /** What a moderator is told who gives !t this response. */
  String save(String response) {
    channel.chat(Role.MODERATOR, "!delcom !t");
    return String.join("", channel.chat(Role.MODERATOR, "!addcom !t -cd=0 " + response).said());
  }

  String call(String input) {
    return String.join("\n", channel.chat("Ann", "!t " + input).said());
  }

  String answer(String response, String input) {
    assertThat(save(response)).isEqualTo("Added !t.");
    return call(input);
  }

  private InetAddress[] resolve(String host) throws UnknownHostException {
    resolved.add(host);
    if (!hosts.contains(host)) {
      throw new UnknownHostException(host);
    }
    return new InetAddress[] {InetAddress.getByAddress(host, new byte[] {127, 0, 0, 1})};
  }
}
