package dev.kickstand.bot.moderation.chat;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.edit.LevelNames;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.RuleSettings;
import dev.kickstand.handler.Settings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The {@code !filters} command. It takes Nightbot's names for things as well as its own. */
public final class FilterCommand {
  private static final List<Level> EXEMPTABLE =
      List.of(Level.SUBSCRIBER, Level.REGULAR, Level.VIP, Level.MODERATOR);

  private final Settings settings;
  private final Arguments arguments;

  private FilterCommand(Settings settings, Arguments arguments) {
    this.settings = settings;
    this.arguments = arguments;
  }

  /**
   * Carries out what follows the command's name, for a sender known to be a moderator. The answer
   * never repeats a banned word.
   */
  public static String run(String arguments, Settings settings) {
    try {
      return new FilterCommand(settings, new Arguments(arguments)).run();
    } catch (IllegalArgumentException e) {
      return "Nothing changed: " + e.getMessage() + ".";
    }
  }

  private String run() {
    String subject = arguments.next();
    return switch (subject) {
      case "", "list" -> Summaries.overview(settings);
      case "permit" -> change(arguments.number(), Filters::withPermitSeconds);
      case "strikes" -> change(arguments.number(), Filters::withStrikeMinutes);
      case "blacklist", "word" -> run(Rule.WORDS);
      case "spam", "pitches" -> run(Rule.ADS);
      case "repetitions", "repetition" -> run(Rule.REPEATS);
      default -> run(Arguments.choose(subject, List.of(Rule.values()), Rule::key));
    };
  }

  private String run(Rule rule) {
    String verb = arguments.next();
    return switch (verb) {
      case "" -> Summaries.of(rule, settings);
      case "on", "enable" -> change(rule, true, RuleSettings::withEnabled);
      case "off", "disable" -> change(rule, false, RuleSettings::withEnabled);
      case "limit" -> change(rule, limit(rule), RuleSettings::withLimit);
      case "exempt", "userlevel" -> change(rule, level(), RuleSettings::withExempt);
      case "penalty", "penalties" -> change(rule, penalties(), RuleSettings::withPenalties);
      case "timeout", "length" ->
          change(rule, arguments.number(), RuleSettings::withTimeoutSeconds);
      case "silent" -> change(rule, arguments.onOrOff(), RuleSettings::withSilent);
      case "message" -> change(rule, arguments.rest(), RuleSettings::withMessage);
      default ->
          new ListEdits(settings, arguments)
              .run(rule, verb)
              .orElseThrow(() -> new IllegalArgumentException(Summaries.usage(rule)));
    };
  }

  private int limit(Rule rule) {
    if (rule.limit().isEmpty()) {
      throw new IllegalArgumentException(Summaries.usage(rule));
    }
    return arguments.number();
  }

  private Level level() {
    String key = LevelNames.find(arguments.next()).map(Level::key).orElse("");
    return Arguments.choose(key, EXEMPTABLE, Level::key);
  }

  private List<Penalty> penalties() {
    return Arrays.stream(arguments.rest().toLowerCase(Locale.ROOT).split("[ ,]+"))
        .map(word -> Arguments.choose(word, List.of(Penalty.values()), Penalty::key))
        .toList();
  }

  private <V> String change(Rule rule, V value, BiFunction<RuleSettings, V, RuleSettings> set) {
    store(settings, filters -> filters.with(rule, old -> set.apply(old, value)));
    return Summaries.of(rule, settings);
  }

  private String change(int value, BiFunction<Filters, Integer, Filters> set) {
    store(settings, filters -> set.apply(filters, value));
    return Summaries.overview(settings);
  }

  /** Refuses only new faults, so that old ones can be fixed one at a time. */
  static void store(Settings settings, UnaryOperator<Filters> change) {
    settings.update(
        Filters.SETTING,
        old -> {
          Filters changed = change.apply(old);
          Map<String, String> faults = new LinkedHashMap<>(changed.problems());
          if (faults.size() > old.problems().size()) {
            faults.keySet().removeAll(old.problems().keySet());
            Map.Entry<String, String> fault = faults.entrySet().iterator().next();
            throw new IllegalArgumentException(
                fault.getKey().replace("rules.", "") + " " + fault.getValue());
          }
          return changed;
        });
  }
}
