package dev.kickstand.bot.transfer;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.engagement.Greetings;
import dev.kickstand.bot.engagement.Rewards;
import dev.kickstand.bot.engagement.Timers;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.settings.Checked;
import dev.kickstand.bot.template.CounterStarts;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.json.Json;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a backup holds, and how it is written. Later releases must keep reading it. */
final class Backup {
  static final String MARK = "kickstand";
  static final int VERSION = 1;

  /**
   * The settings beside the commands and counters. A new setting joins backups with a line here.
   */
  static final List<Part<?>> PARTS =
      List.of(
          Part.replacing(CommandSettings.SETTING, Checked::problems, it -> "prefix " + it.prefix()),
          Part.replacing(
              Regulars.SETTING,
              Checked::problems,
              it -> Words.counted(it.people().size(), "regular")),
          Part.replacing(Greetings.SETTING, Checked::problems, Backup::greetingsOn),
          Part.replacing(
              Timers.SETTING, Checked::problems, it -> Words.counted(it.timers().size(), "timer")),
          Part.replacing(
              Rewards.SETTING, Checked::problems, it -> Words.counted(it.rules().size(), "rule")),
          Part.replacing(Filters.SETTING, Filters::problems, Backup::filtersOn),
          new Part<>(
              WordList.SETTING,
              WordList::problems,
              it -> Words.counted(it.entries().size(), "entry"),
              WordList::warnings,
              Backup::union));

  /** These would not survive being saved as UTF-8 and read again. */
  private static final Pattern FRAGILE = Pattern.compile("[\\p{Cs}\\uFEFF]");

  /**
   * One setting of a backup.
   *
   * @param restore makes the new value from the channel's and the file's
   */
  record Part<T>(
      Setting<T> setting,
      Function<T, Map<String, String>> problems,
      Function<T, String> summary,
      Function<T, List<String>> warnings,
      BinaryOperator<T> restore) {
    static <T> Part<T> replacing(
        Setting<T> setting,
        Function<T, Map<String, String>> problems,
        Function<T, String> summary) {
      return new Part<>(setting, problems, summary, saved -> List.of(), (old, saved) -> saved);
    }
  }

  private Backup() {}

  static String write(Counters counters) {
    Settings settings = counters.settings();
    Map<String, Object> documents = new LinkedHashMap<>();
    documents.put(CustomCommands.SETTING.name(), settings.get(CustomCommands.SETTING));
    documents.put(CounterStarts.SETTING.name(), presentCounts(counters));
    PARTS.forEach(part -> documents.put(part.setting().name(), settings.get(part.setting())));
    ObjectNode root = Json.OWN.object().put(MARK, VERSION);
    root.set("settings", Json.OWN.toTree(documents));
    return TerminalText.escaped(root.toPrettyString(), FRAGILE) + "\n";
  }

  /** Memory cannot be listed, so the counters are found through the messages that name them. */
  private static CounterStarts presentCounts(Counters counters) {
    Settings settings = counters.settings();
    Set<String> names = new HashSet<>(settings.get(CounterStarts.SETTING).values().keySet());
    BiConsumer<String, String> scan = (own, text) -> names.addAll(Template.of(text).counters(own));
    settings
        .get(CustomCommands.SETTING)
        .commands()
        .forEach(it -> scan.accept(it.name(), it.response()));
    settings.get(Rewards.SETTING).rules().forEach(it -> scan.accept(it.reward(), it.reply()));
    settings.get(Greetings.SETTING).messages().forEach((key, it) -> scan.accept(key, it.text()));
    for (Timers.Timer timer : settings.get(Timers.SETTING).timers()) {
      timer.messages().forEach(text -> scan.accept(timer.name(), text));
    }
    return new CounterStarts(names.stream().collect(toMap(name -> name, counters::get)));
  }

  private static String greetingsOn(Greetings greetings) {
    return greetings.messages().values().stream().filter(each -> !each.disabled()).count() + " on";
  }

  private static String filtersOn(Filters filters) {
    return Stream.of(Rule.values()).filter(rule -> filters.of(rule).enabled()).count() + " on";
  }

  /** Words that were banned after the backup was made stay banned. */
  private static WordList union(WordList old, WordList saved) {
    try {
      return old.restoring(saved);
    } catch (IllegalArgumentException e) {
      throw new BadFileException("cannot add the file's words to the channel's: " + e.getMessage());
    }
  }
}
