package dev.kickstand.bot.transfer;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.bot.template.CounterStarts;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.handler.Settings;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** What a backup holds, and how it is written. Later releases must keep reading it. */
final class Backup {
  static final String MARK = "kickstand";
  static final String FORMAT = "a Kickstand backup";
  static final int VERSION = 1;

  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** These would not survive being saved as UTF-8 and read again. */
  private static final Pattern FRAGILE = Pattern.compile("[\\p{Cs}\\uFEFF]");

  private Backup() {}

  /** The declared settings, less the channel's commands, which are merged one by one. */
  static List<SettingDeclaration<?>> plainSettings(App app) {
    return app.settings().values().stream()
        .filter(each -> !each.setting().equals(CustomCommands.SETTING))
        .toList();
  }

  /** A value just as it is stored. */
  static <T> JsonNode tree(Setting<T> setting, T value) {
    try {
      return MAPPER.readTree(setting.toJson(value));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String write(App app, Counters counters, BackupParts parts) {
    Settings settings = counters.settings();
    ObjectNode root = MAPPER.createObjectNode().put(MARK, VERSION);
    ObjectNode documents = root.putObject("settings");
    put(documents, CustomCommands.SETTING, settings);
    documents.set(
        CounterStarts.SETTING.name(), tree(CounterStarts.SETTING, presentCounts(counters)));
    plainSettings(app).forEach(each -> put(documents, each.setting(), settings));
    parts.writeTo(root);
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

  private static <T> void put(ObjectNode documents, Setting<T> setting, Settings settings) {
    documents.set(setting.name(), tree(setting, settings.get(setting)));
  }
}
