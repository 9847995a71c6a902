package dev.kickstand.bot.command.edit;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options of one edit: Nightbot's {@code -cd=30} and StreamElements' {@code -cd 30}. */
final class Options {
  private static final Set<String> WITH_VALUE =
      Set.of(
          "ul", "level", "cd", "ucd", "usercd", "a", "c", "count", "type", "when", "modskip",
          "cost");
  private static final Set<String> SWITCHES = Set.of("enable", "disable", "hide", "show");
  private static final Pattern OPTION = Pattern.compile("\\\\?[-–]([a-zA-Z]{1,12})(?:=(.*))?");

  private final CommandSettings settings;
  private final List<Consumer<Draft>> changes = new ArrayList<>();
  private boolean forwards;
  private OptionalLong count = OptionalLong.empty();

  Options(CommandSettings settings) {
    this.settings = settings;
  }

  /** Takes options from the front of the words, up to the first word that is none. */
  void takeLeading(Deque<String> words) {
    while (!words.isEmpty()) {
      Matcher option = OPTION.matcher(words.getFirst());
      if (!option.matches()) {
        return;
      }
      String key = keyOf(option);
      String value = option.group(2);
      if (value == null && !WITH_VALUE.contains(key) && !SWITCHES.contains(key)) {
        return;
      }
      words.removeFirst();
      if (value == null && WITH_VALUE.contains(key)) {
        value = words.pollFirst();
      }
      take(key, requireNonNullElse(value, ""));
    }
  }

  /** Left in the text, a closing {@code -ul=mod} would leave the command open to everyone. */
  void takeTrailing(Deque<String> words) {
    while (!words.isEmpty()) {
      Matcher option = OPTION.matcher(words.getLast());
      if (!option.matches() || option.group(2) == null || !WITH_VALUE.contains(keyOf(option))) {
        return;
      }
      if (words.getLast().startsWith("\\")
          && (forwards || words.getFirst().startsWith(settings.prefix()))) {
        // As in Nightbot, it is for the command that this one calls.
        return;
      }
      words.removeLast();
      take(keyOf(option), option.group(2));
    }
  }

  void add(Consumer<Draft> change) {
    changes.add(change);
  }

  boolean isEmpty() {
    return changes.isEmpty() && count.isEmpty();
  }

  OptionalLong count() {
    return count;
  }

  void applyTo(Draft draft) {
    changes.forEach(change -> change.accept(draft));
  }

  private static String keyOf(Matcher option) {
    return option.group(1).toLowerCase(Locale.ROOT);
  }

  private void take(String key, String value) {
    switch (key) {
      case "ul", "level" -> set(LevelNames.parse(value), (draft, level) -> draft.level = level);
      case "cd" -> set(seconds(value), (draft, wait) -> draft.globalSeconds = wait);
      case "ucd", "usercd" -> set(seconds(value), (draft, wait) -> draft.userSeconds = wait);
      case "cost" -> set(points(value), (draft, cost) -> draft.cost = cost);
      case "modskip" -> set(onOrOff(value), (draft, on) -> draft.moderatorsSkip = on);
      case "type" -> set(style(value), (draft, style) -> draft.style = style);
      case "when" -> set(when(value), (draft, when) -> draft.when = when);
      case "a" -> {
        forwards = !value.isEmpty();
        add(draft -> draft.forwardsTo = value.isEmpty() ? null : settings.stored(value));
      }
      case "enable", "disable" -> add(draft -> draft.disabled = key.equals("disable"));
      case "hide", "show" -> add(draft -> draft.hidden = key.equals("hide"));
      case "c", "count" -> count = OptionalLong.of(wholeNumber(value));
      default ->
          throw new BadInputException("There is no option -" + key + ". Try -ul, -cd or -a.");
    }
  }

  private <T> void set(T value, BiConsumer<Draft, T> field) {
    add(draft -> field.accept(draft, value));
  }

  private static int seconds(String value) {
    return Durations.parse(value)
        .map(span -> Math.toIntExact(span.toSeconds()))
        .orElseThrow(() -> not("cooldown", value, "a number of seconds"));
  }

  private static long wholeNumber(String value) {
    if (!value.matches("-?\\d{1,12}")) {
      throw not("count", value, "a whole number");
    }
    return Long.parseLong(value);
  }

  private static long points(String value) {
    if (!value.matches("\\d{1,12}")) {
      throw not("cost", value, "a number of points");
    }
    return Long.parseLong(value);
  }

  private static boolean onOrOff(String value) {
    return switch (Words.fold(value)) {
      case "on" -> true;
      case "off" -> false;
      default -> throw not("value", value, "on or off");
    };
  }

  private static CustomCommand.Style style(String value) {
    return switch (Words.fold(value)) {
      case "say" -> CustomCommand.Style.SAY;
      case "reply", "mention" -> CustomCommand.Style.REPLY;
      default -> throw not("type", value, "say or reply");
    };
  }

  private static CustomCommand.When when(String value) {
    return Stream.of(CustomCommand.When.values())
        .filter(each -> each.name().equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(() -> not("value", value, "always, live or offline"));
  }

  private static BadInputException not(String what, String value, String expected) {
    return new BadInputException(
        "The " + what + " '" + Words.shortened(value, 40) + "' is not " + expected + ".");
  }
}
