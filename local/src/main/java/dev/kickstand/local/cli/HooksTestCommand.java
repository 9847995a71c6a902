package dev.kickstand.local.cli;

import dev.kickstand.api.Deadline;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.hook.HookAttempt;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookList;
import dev.kickstand.http.Backoff;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProgressMeter;
import dev.kickstand.local.status.HookStatus;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "test",
    description =
        "Has the stack send a test to a hook, and waits for the answer. One that was switched off is on again.")
final class HooksTestCommand extends ChannelCommand {
  private static final Duration PATIENCE = Duration.ofSeconds(45);
  private static final int ATTEMPTS_SEARCHED = 100;

  @Mixin HookChoice choice = new HookChoice();

  @Override
  void run(TargetWiring wiring, ChannelRecord chosen) {
    HookEditor editor = wiring.hookEditor(chosen);
    HookList.Entry entry = choice.in(editor);
    String id = editor.test(entry.hook());
    Deadline patience = Deadline.after(PATIENCE);
    Optional<HookAttempt> attempt = Optional.empty();
    try (ProgressMeter unused = new ProgressMeter(err(), "Waiting for its answer")) {
      while (attempt.isEmpty() && Backoff.pause(Duration.ofMillis(250), patience)) {
        attempt =
            wiring.hookStore().attempts(chosen.id(), entry.hook().id(), ATTEMPTS_SEARCHED).stream()
                .filter(each -> each.delivery().id().equals(id))
                .findFirst();
      }
    }
    HookAttempt made =
        attempt.orElseThrow(
            () ->
                new CommandException(
                    "the test is queued, and has not been tried yet; ./kickstand hooks list will show it"));
    if (made.outcome() != HookAttempt.Outcome.DELIVERED) {
      throw new CommandException("the test was not delivered: " + made.detail());
    }
    print("Delivered to " + HookStatus.title(entry) + ": " + made.detail() + ".");
  }
}
