package dev.kickstand.local.cli;

import dev.kickstand.event.Role;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.dev.LambdaInput;
import dev.kickstand.local.dev.TriggerRequest;
import dev.kickstand.local.simulation.YouTubeTrigger;
import dev.kickstand.local.targets.RunningStack;
import dev.kickstand.relay.RelaySource;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "trigger", description = "Has a simulator sign and deliver an event.")
final class TriggerCommand extends BaseCommand {
  @Parameters(
      paramLabel = "EVENT",
      description =
          "chat, follow, subscribe, renew, gift, redeem, online, offline, metadata or ban; kicks on Kick; cheer, raid, delete, fulfill, poll, poll-end, prediction, prediction-end or disconnect on Twitch; only online, chat and offline on YouTube; or the platform's own name for it.")
  String event = "";

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      description = "The chat line, title, message or reason.")
  @Nullable String text;

  @Option(names = "--user", paramLabel = "NAME", description = "Who acts. Default: viewer.")
  String user = "viewer";

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      description = "viewer, subscriber, vip, moderator or broadcaster.")
  String role = "viewer";

  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description =
          "Like kick:1001 or youtube:@handle, or only a platform for its simulated streamer. Default: kick, if it has the event.")
  @Nullable String channel;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a running local stack.")
  @Nullable Path data;

  @Option(
      names = "--print",
      description =
          "Prints it as an input for invoke, and delivers nothing. Kick's needs no stack; Twitch's verifies only on the stack that --data names, whose secret signs it.")
  boolean signOnly;

  @Override
  public void run() {
    TriggerRequest request = new TriggerRequest(event, channel, user, role(), text, signOnly);
    if (channel != null && channel.startsWith(RelaySource.YouTube.SITE)) {
      print(simulateOnYouTube(channel));
    } else if (signOnly) {
      print(
          LambdaInput.of(
              data == null
                  ? LambdaInput.signWithoutStack(request, shell().clock())
                  : simulate(request)));
    } else {
      report(simulate(request));
    }
  }

  private String simulateOnYouTube(String name) {
    if (signOnly) {
      throw new CommandException(
          "YouTube is polled and delivers nothing, so there is nothing to --print");
    }
    RelaySource.YouTube handle =
        RelaySource.YouTube.parse(
                name.equals(RelaySource.YouTube.SITE) ? "youtube:@streamer" : name)
            .filter(RelaySource.YouTube::isHandle)
            .orElseThrow(() -> new CommandException("'" + name + "' is not like youtube:@handle"));
    return Json.OWN.read(
        simulated().ask("youtube", new YouTubeTrigger(event, handle.name(), user, text)),
        String.class);
  }

  private TriggerRequest.Outcome simulate(TriggerRequest request) {
    return Json.OWN.read(simulated().ask("trigger", request), TriggerRequest.Outcome.class);
  }

  private RunningStack simulated() {
    RunningStack stack = RunningStack.require(data);
    if (stack.live()) {
      throw new CommandException("trigger needs the simulators, and this stack runs with --live");
    }
    return stack;
  }

  private void report(TriggerRequest.Outcome outcome) {
    if (outcome.statuses().isEmpty()) {
      print(
          "It happened, but "
              + outcome.channel()
              + " is not subscribed to it, so nothing was delivered.");
    } else if (!outcome.statuses().contains(200)) {
      throw new CommandException("the webhook answered " + outcome.statuses());
    } else {
      print("Delivered " + event + " to " + outcome.channel() + ": 200");
      outcome.said().forEach(line -> print("The bot said: " + line));
    }
  }

  private Role role() {
    return switch (role.toLowerCase(Locale.ROOT)) {
      case "viewer", "everyone" -> Role.VIEWER;
      case "subscriber", "sub" -> Role.SUBSCRIBER;
      case "vip" -> Role.VIP;
      case "moderator", "mod" -> Role.MODERATOR;
      case "broadcaster", "streamer", "owner" -> Role.BROADCASTER;
      default ->
          throw new CommandException(
              "--role is viewer, subscriber, vip, moderator or broadcaster, not '" + role + "'");
    };
  }
}
