package dev.kickstand.dashboard.shelves;

import dev.kickstand.bot.engagement.Timers;
import dev.kickstand.bot.engagement.Timers.Timer;
import dev.kickstand.dashboard.editor.Card;
import dev.kickstand.dashboard.editor.NamedShelf;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A channel's repeating messages. */
final class TimerShelf extends NamedShelf<Timers, Timer> {
  @Override
  public Setting<Timers> setting() {
    return Timers.SETTING;
  }

  @Override
  public String noun() {
    return "timer";
  }

  @Override
  public String invitation() {
    return "Remind chat of the rules, or of where else to find you.";
  }

  @Override
  public Timer blank() {
    return new Timer("", List.of(), 15, 5, false);
  }

  @Override
  public Card card(String id, Timer timer) {
    return new Card(
        timer.name(),
        String.join(" · ", timer.messages()),
        "Every " + Prose.count(timer.intervalMinutes(), "minute"),
        timer.minLines() == 0 ? "" : "After " + Prose.count(timer.minLines(), "line"));
  }

  @Override
  public Sheet sheet(String id) {
    return Sheet.of(
            Field.of(Kind.TEXT, "name", "Name").hint("Only you see it."),
            Field.of(Kind.LINES, "messages", "Messages")
                .hint("One on each line. They are said in turn."),
            Field.number("intervalMinutes", "Every", "minutes"),
            Field.number("minLines", "Once viewers have written", "lines"),
            Field.of(Kind.REVERSED_SWITCH, "disabled", "Turned on"))
        .withVariables(Set.of());
  }

  @Override
  protected List<Timer> list(Timers all) {
    return all.timers();
  }

  @Override
  protected Timers of(List<Timer> timers) {
    return new Timers(timers);
  }

  @Override
  protected String nameOf(Timer timer) {
    return timer.name();
  }

  @Override
  protected Map<String, List<String>> claims(Timer timer) {
    return Map.of("name", List.of(timer.name()));
  }
}
