package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.handler.Hook;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.NewHook;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.status.HookStatus;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "add",
    description =
        "Adds a receiver, and sends it nothing yet. A standard one's secret is printed this once.")
final class HooksAddCommand extends ChannelCommand {
  @Option(names = "--url", required = true, paramLabel = "URL", description = "Where to post.")
  String url = "";

  @Option(
      names = "--events",
      split = ",",
      paramLabel = "NAME",
      description =
          "As on the event bus, such as Followed,Tipped. Default: all. Discord has StreamStarted, its default, and Moderation.")
  List<String> events = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "standard (the default) or discord.")
  Hook.Format format = Hook.Format.STANDARD;

  @Option(
      names = "--role",
      paramLabel = "ID",
      description = "The Discord role that a go-live post pings.")
  String role = "";

  @Override
  void run(TargetWiring wiring, ChannelRecord chosen) {
    HookEditor.Result result =
        wiring.hookEditor(chosen).add(new NewHook(url, format, events, role));
    if (result instanceof HookEditor.Refused refused) {
      throw new CommandException(
          refused.problems().entrySet().stream()
              .map(each -> "--" + each.getKey() + " " + each.getValue())
              .collect(joining("; ")));
    }
    HookEditor.Added added = (HookEditor.Added) result;
    print("Added " + HookStatus.title(added.entry()));
    if (!added.secret().isEmpty()) {
      print("Its signing secret, which is not shown again:");
      print(added.secret());
    }
  }
}
