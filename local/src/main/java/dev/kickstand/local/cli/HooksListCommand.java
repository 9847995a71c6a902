package dev.kickstand.local.cli;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.hook.HookList;
import dev.kickstand.local.status.HookStatus;
import dev.kickstand.local.status.Section;
import java.time.temporal.ChronoUnit;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "Shows the channel's hooks, with their counts and recent attempts.")
final class HooksListCommand extends ChannelCommand {
  private static final int ATTEMPTS = 5;

  @Override
  void run(TargetWiring wiring, ChannelRecord chosen) {
    List<HookList.Entry> all = wiring.hookEditor(chosen).all();
    if (all.isEmpty()) {
      print("No hooks; ./kickstand hooks add makes one.");
    }
    for (HookList.Entry entry : all) {
      String id = entry.hook().id();
      Section section =
          new Section(HookStatus.title(entry))
              .row("events", String.join(", ", entry.hook().events()))
              .row(
                  "state",
                  new HookStatus(entry, wiring.hookStore().counts(chosen.id(), id)).state());
      wiring
          .hookStore()
          .attempts(chosen.id(), id, ATTEMPTS)
          .forEach(
              each ->
                  section.row(
                      "attempts",
                      each.at().truncatedTo(ChronoUnit.SECONDS)
                          + " "
                          + each.delivery().event()
                          + ": "
                          + each.detail()));
      section.lines().forEach(this::print);
    }
  }
}
