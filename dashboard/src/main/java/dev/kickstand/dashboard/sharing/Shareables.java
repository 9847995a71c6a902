package dev.kickstand.dashboard.sharing;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.Summary;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.RuleSettings;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.text.Words;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.App;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The stock settings that linked channels can share, and how two of each are merged. */
final class Shareables {
  private static final List<Shareable<?>> ALL =
      List.of(
          new Shareable<>(
              "commands",
              "Commands",
              "Your own commands, with their aliases and cooldowns.",
              CustomCommands.SETTING,
              Shareables::commandItems,
              Shareables::mergeCommands,
              "Each channel keeps its own counts, such as $(count)."),
          new Shareable<>(
              "built-ins",
              "Built-in commands",
              "The prefix, and what you changed about each.",
              CommandSettings.SETTING,
              Shareables::builtInItems,
              Shareables::mergeBuiltIns,
              ""),
          new Shareable<>(
              "timers",
              "Timers",
              "The messages that repeat.",
              Timers.SETTING,
              Shareables::timerItems,
              Shareables::mergeTimers,
              "Each channel's timers follow its own stream and chat."),
          new Shareable<>(
              "filters",
              "Filters",
              "Limits, penalties and allowed links.",
              Filters.SETTING,
              Shareables::filterItems,
              Shareables::mergeFilters,
              "Strikes, permits and regulars stay with their channel. Banned words are shared by themselves."),
          new Shareable<>(
              "words",
              "Banned words",
              "The banned words and the allowed ones.",
              WordList.SETTING,
              Shareables::wordItems,
              Shareables::mergeWords,
              ""));

  private Shareables() {}

  /** Those of the features that the stack runs. */
  static List<Shareable<?>> of(App app) {
    return ALL.stream().<Shareable<?>>flatMap(each -> declaredIn(app, each).stream()).toList();
  }

  private static <S> Optional<Shareable<S>> declaredIn(App app, Shareable<S> kind) {
    return app.declarationOf(kind.setting()).map(kind::checkedBy);
  }

  private static Map<String, Shareable.Item> commandItems(CustomCommands all) {
    return items(
        all.commands(),
        each -> Words.fold(each.name()),
        each -> Summary.of(each, CommandSettings.SETTING.defaults()));
  }

  private static CustomCommands mergeCommands(CustomCommands first, CustomCommands second) {
    List<CustomCommand> merged =
        byName(
            first.commands(),
            second.commands(),
            CustomCommand::name,
            CustomCommands.MAX,
            "commands");
    Map<String, CustomCommand> owners = new HashMap<>();
    for (CustomCommand command : merged) {
      for (String trigger : command.triggers()) {
        CustomCommand other = owners.putIfAbsent(Words.fold(trigger), command);
        if (other != null && !other.equals(command)) {
          throw new IllegalArgumentException(
              "%s would call both %s and %s. Change the aliases of one of them first."
                  .formatted(trigger, other.name(), command.name()));
        }
      }
    }
    return new CustomCommands(merged);
  }

  private static Map<String, Shareable.Item> builtInItems(CommandSettings all) {
    Map<String, Shareable.Item> items = new LinkedHashMap<>();
    put(items, "Prefix", all.prefix());
    put(items, "Answer in a shared chat", all.answerSharedChat() ? "on" : "off");
    all.builtIns()
        .forEach(
            (name, change) ->
                items.put(name, new Shareable.Item(change, name + ": " + describe(change))));
    return items;
  }

  private static String describe(CommandSettings.Adjustment change) {
    Level level = change.level();
    Cooldown cooldown = change.cooldown();
    return (change.disabled() ? "off" : "on")
        + (level == null ? "" : ", for " + TextFormat.audience(level))
        + (cooldown == null
            ? ""
            : ", global cooldown "
                + cooldown.globalSeconds()
                + " s, user cooldown "
                + cooldown.userSeconds()
                + " s");
  }

  private static CommandSettings mergeBuiltIns(CommandSettings first, CommandSettings second) {
    CommandSettings untouched = CommandSettings.SETTING.defaults();
    return new CommandSettings(
        chosen(CommandSettings::prefix, first, second, untouched),
        overlaid(first.builtIns(), second.builtIns()),
        chosen(CommandSettings::answerSharedChat, first, second, untouched));
  }

  private static Map<String, Shareable.Item> timerItems(Timers all) {
    return items(
        all.timers(),
        each -> Words.fold(each.name()),
        each ->
            "%s, every %s and %s%s: %s"
                .formatted(
                    each.name(),
                    TextFormat.count(each.intervalMinutes(), "minute"),
                    TextFormat.count(each.minLines(), "message"),
                    each.disabled() ? ", turned off" : "",
                    String.join(" · ", each.messages())));
  }

  private static Timers mergeTimers(Timers first, Timers second) {
    return new Timers(
        byName(first.timers(), second.timers(), Timers.Timer::name, Timers.MAX, "timers"));
  }

  private static Map<String, Shareable.Item> filterItems(Filters all) {
    Map<String, Shareable.Item> items = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      put(items, TextFormat.capital(rule.key()) + " filter", describe(rule, all.of(rule)));
    }
    put(items, "A permit lasts", TextFormat.count(all.permitSeconds(), "second"));
    put(items, "Strikes last", TextFormat.count(all.strikeMinutes(), "minute"));
    items.putAll(listed("Allowed link", all.allowedLinks()));
    items.putAll(listed("Emote", all.emotes()));
    return items;
  }

  private static String describe(Rule rule, RuleSettings set) {
    return (set.enabled() ? "on" : "off")
        + rule.limit().map(limit -> ", up to " + set.limit() + " " + limit.unit()).orElse("")
        + "; "
        + set.penalties().stream().map(Penalty::key).collect(joining(", then "))
        + "; timeouts of "
        + TextFormat.count(set.timeoutSeconds(), "second")
        + "; exempt: "
        + TextFormat.audience(set.exempt())
        + (set.silent() ? "; no warning" : "")
        + (set.message().isEmpty() ? "" : "; “" + set.message() + "”");
  }

  private static Filters mergeFilters(Filters first, Filters second) {
    Filters untouched = Filters.SETTING.defaults();
    Filters merged =
        new Filters(
            overlaid(first.rules(), second.rules()),
            union(first.allowedLinks(), second.allowedLinks()),
            chosen(Filters::permitSeconds, first, second, untouched),
            chosen(Filters::strikeMinutes, first, second, untouched),
            union(first.emotes(), second.emotes()));
    if (merged.problems().containsKey("allowedLinks") || merged.problems().containsKey("emotes")) {
      throw new IllegalArgumentException(
          "Together they have more allowed links or emotes than a channel can have. Remove some first.");
    }
    return merged;
  }

  private static Map<String, Shareable.Item> wordItems(WordList all) {
    Map<String, Shareable.Item> items = listed("Banned", all.entries());
    items.putAll(listed("Allowed", all.allowed()));
    return items;
  }

  private static WordList mergeWords(WordList first, WordList second) {
    try {
      return first.restoring(second);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The two lists do not fit together: " + e.getMessage() + ".", e);
    }
  }

  private static <T> List<T> byName(
      List<T> first, List<T> second, Function<T, String> name, int most, String plural) {
    Map<String, T> merged = new LinkedHashMap<>();
    Stream.concat(first.stream(), second.stream())
        .forEach(each -> merged.putIfAbsent(Words.fold(name.apply(each)), each));
    if (merged.size() > most) {
      throw new IllegalArgumentException(
          "Together they have %s %s, and a channel can have %s. Delete some first."
              .formatted(TextFormat.number(merged.size()), plural, TextFormat.number(most)));
    }
    return List.copyOf(merged.values());
  }

  /** A value that was never changed gives way to one that was. */
  private static <S, V> V chosen(Function<S, V> field, S first, S second, S untouched) {
    return field.apply(field.apply(first).equals(field.apply(untouched)) ? second : first);
  }

  private static <K, V> Map<K, V> overlaid(Map<K, V> first, Map<K, V> second) {
    Map<K, V> merged = new HashMap<>(second);
    merged.putAll(first);
    return merged;
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private static <T> Map<String, Shareable.Item> items(
      List<T> all, Function<T, String> key, Function<T, String> text) {
    Map<String, Shareable.Item> items = new LinkedHashMap<>();
    all.forEach(each -> items.put(key.apply(each), new Shareable.Item(each, text.apply(each))));
    return items;
  }

  private static Map<String, Shareable.Item> listed(String label, List<String> entries) {
    return items(entries, each -> label + ": " + each, each -> label + ": " + each);
  }

  private static void put(Map<String, Shareable.Item> items, String label, String value) {
    items.put(label, new Shareable.Item(value, label + ": " + value));
  }
}
