package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.timers.Timers;
import dev.kickstand.bot.timers.Timers.Timer;
import dev.kickstand.dashboard.editor.ItemKind;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListSettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.SettingDeclaration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A channel's repeating messages. */
final class TimerEditor extends ListSettingEditor<Timers, Timer> {
  TimerEditor(SettingDeclaration<Timers> declared) {
    super(declared, Timers::timers, Timers::new, Timer::name);
  }

  @Override
  public ItemKind<Timer> kind() {
    return new ItemKind<>(
        "timer",
        new Timer("", List.of(), 15, 5, false),
        "Remind chat of the rules, or of where else to find you.");
  }

  @Override
  public ItemSummary summary(String id, Timer timer) {
    return new ItemSummary(
        timer.name(),
        String.join(" · ", timer.messages()),
        "Every " + TextFormat.count(timer.intervalMinutes(), "minute"),
        timer.minLines() == 0 ? "" : "After " + TextFormat.count(timer.minLines(), "message"));
  }

  @Override
  public FormDefinition definition(String id) {
    return FormDefinition.of(
            Field.of(FieldType.TEXT, "name", "Name").hint("Only you see it."),
            Field.of(FieldType.LINES, "messages", "Messages")
                .hint("One on each line. They are said in turn."),
            Field.number("intervalMinutes", "Every", "minutes"),
            Field.number("minLines", "Once viewers have written", "messages"),
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(Set.of());
  }

  @Override
  protected Map<String, List<String>> uniqueNames(Timer timer) {
    return Map.of("name", List.of(timer.name()));
  }
}
