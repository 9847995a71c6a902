package dev.kickstand.bot.timers;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A channel's repeating messages. */
public record Timers(List<Timer> timers) {
  public static final Setting<Timers> SETTING =
      new Setting<>("timers", Timers.class, new Timers(List.of()));

  public static final int MAX = 50;

  private static final int MAX_MESSAGES = 20;

  /**
   * One of them.
   *
   * @param messages said in turn
   * @param minLines how many lines viewers must have written since it last spoke
   */
  public record Timer(
      String name, List<String> messages, int intervalMinutes, int minLines, boolean disabled) {
    public Timer {
      name = requireNonNullElse(name, "");
      messages = messages == null ? List.of() : List.copyOf(messages);
    }

    public Map<String, String> problems(Variables variables) {
      Problems problems =
          new Problems()
              .filled("name", name, 50)
              .require(!messages.isEmpty(), "messages", "needs at least one")
              .atMost("messages", messages, MAX_MESSAGES)
              .between("intervalMinutes", intervalMinutes, 1, 1440)
              .between("minLines", minLines, 0, 10_000);
      for (int i = 0; i < Math.min(messages.size(), MAX_MESSAGES); i++) {
        String field = "messages[" + i + "]";
        problems
            .require(!messages.get(i).isBlank(), field, "is empty")
            .ifAny(field, variables.problemIn(messages.get(i), Set.of()));
      }
      return problems.byField();
    }
  }

  public Timers {
    timers = timers == null ? List.of() : List.copyOf(timers);
  }

  public Map<String, String> problems(Variables variables) {
    return new Problems()
        .atMost("timers", timers, MAX)
        .each("timers", timers, timer -> timer.problems(variables))
        .distinct("timers", timers, "name", timer -> List.of(timer.name()))
        .byField();
  }

  List<Timer> running() {
    return timers.stream()
        .filter(timer -> !timer.disabled() && !timer.messages().isEmpty())
        .limit(MAX)
        .toList();
  }
}
