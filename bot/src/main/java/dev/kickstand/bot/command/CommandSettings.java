package dev.kickstand.bot.command;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.handler.Setting;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a channel's commands are called.
 *
 * @param builtIns changes to built-in commands, by name, such as {@code !dice}
 * @param answerSharedChat whether to answer lines typed in another channel that shares this chat
 */
public record CommandSettings(
    String prefix, Map<String, Adjustment> builtIns, boolean answerSharedChat) {
  public static final Setting<CommandSettings> SETTING =
      new Setting<>(
          "command-settings", CommandSettings.class, new CommandSettings("!", Map.of(), false));

  /** Punctuation, but not what begins a platform's command, a mention, an emote or a quotation. */
  private static final Pattern PREFIX = Pattern.compile("[\\p{Punct}&&[^/@\\[\"']]{1,3}");

  /**
   * A change to a built-in command. What is null stays as it is.
   *
   * @param level ignored where it is below the command's own
   */
  public record Adjustment(boolean disabled, @Nullable Level level, @Nullable Cooldown cooldown) {
    static final Adjustment NONE = new Adjustment(false, null, null);
  }

  public CommandSettings {
    prefix = requireNonNullElse(prefix, "!");
    builtIns =
        builtIns == null
            ? Map.of()
            : Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(builtIns)));
  }

  public Map<String, String> problems() {
    Problems problems =
        new Problems()
            .require(
                PREFIX.matcher(prefix).matches(),
                "prefix",
                "must be 1 to 3 punctuation marks, other than / @ [ and quotes");
    builtIns.forEach(
        (name, change) ->
            problems
                .require(BuiltIn.isName(name), "builtIns." + name, "must be named like !dice")
                .within(
                    "builtIns." + name + ".cooldown",
                    requireNonNullElse(change.cooldown(), Cooldown.NONE).problems()));
    return problems.byField();
  }

  public CommandSettings withPrefix(String newPrefix) {
    return new CommandSettings(newPrefix, builtIns, answerSharedChat);
  }

  public CommandSettings withDisabled(String builtIn, boolean disabled) {
    Adjustment old = builtIns.getOrDefault(builtIn, Adjustment.NONE);
    Map<String, Adjustment> changed = new HashMap<>(builtIns);
    changed.put(builtIn, new Adjustment(disabled, old.level(), old.cooldown()));
    return new CommandSettings(prefix, changed, answerSharedChat);
  }

  /** A stored name as this channel types it. */
  public String typed(String name) {
    return name.startsWith("!") ? prefix + name.substring(1) : name;
  }

  /** A typed name as it is stored. */
  public String stored(String typed) {
    return typed.startsWith(prefix) ? "!" + typed.substring(prefix.length()) : typed;
  }
}
