package dev.kickstand.local.cli;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookList;
import dev.kickstand.local.status.HookStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "remove", description = "Deletes a hook. What waits for it is not sent.")
final class HooksRemoveCommand extends ChannelCommand {
  @Mixin HookChoice choice = new HookChoice();

  @Override
  void run(TargetWiring wiring, ChannelRecord chosen) {
    HookEditor editor = wiring.hookEditor(chosen);
    HookList.Entry entry = choice.in(editor);
    editor.remove(entry.hook());
    print("Removed " + HookStatus.title(entry));
  }
}
