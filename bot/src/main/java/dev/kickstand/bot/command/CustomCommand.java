package dev.kickstand.bot.command;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A command that a channel made. It takes the place of a built-in one of the same name.
 *
 * @param forwardsTo a command to call instead of answering, with the response as its input
 * @param hidden whether lists of commands leave it out
 * @param keywords phrases and regexes that call it from anywhere in a message
 * @param cost the points that a use takes, while the channel has points on
 */
public record CustomCommand(
    String name,
    List<String> aliases,
    String response,
    @Nullable String forwardsTo,
    Level level,
    Cooldown cooldown,
    Style style,
    When when,
    boolean hidden,
    boolean disabled,
    List<String> keywords,
    long cost)
    implements Command {
  public static final long MAX_COST = 1_000_000_000;

  private static final int MAX_NAME = 50;
  private static final int MAX_ALIASES = 25;

  /** Taking these would leave no way to give them back. */
  private static final Set<String> RESERVED =
      Set.of("!commands", "!command", "!cmd", "!addcom", "!editcom", "!delcom");

  /** How the answer is sent. */
  public enum Style {
    @JsonProperty("say")
    SAY,
    @JsonProperty("reply")
    REPLY
  }

  /** In which state of the stream it answers. */
  public enum When {
    @JsonProperty("always")
    ALWAYS,
    @JsonProperty("live")
    LIVE,
    @JsonProperty("offline")
    OFFLINE
  }

  public CustomCommand {
    name = requireNonNullElse(name, "");
    aliases = aliases == null ? List.of() : List.copyOf(aliases);
    response = requireNonNullElse(response, "");
    level = requireNonNullElse(level, Level.EVERYONE);
    cooldown = requireNonNullElse(cooldown, Cooldown.NONE);
    style = requireNonNullElse(style, Style.SAY);
    when = requireNonNullElse(when, When.ALWAYS);
    keywords = keywords == null ? List.of() : List.copyOf(keywords);
  }

  @Override
  public Terms terms(CommandSettings settings) {
    return new Terms(disabled, level, cooldown);
  }

  public Map<String, String> problems(Variables variables) {
    Problems problems = new Problems();
    checkTrigger(problems, "name", name);
    aliases.stream().limit(MAX_ALIASES).forEach(alias -> checkTrigger(problems, "aliases", alias));
    keywords.stream()
        .limit(Keywords.MAX)
        .forEach(keyword -> problems.ifAny("keywords", Keywords.problemIn(keyword)));
    if (forwardsTo != null) {
      String target = Words.fold(forwardsTo);
      checkWord(problems, "forwardsTo", forwardsTo)
          .require(
              triggers().stream().map(Words::fold).noneMatch(target::equals),
              "forwardsTo",
              "must be another command")
          .require(
              !Template.of(response).needsSandbox(variables),
              "response",
              "cannot pass the result of a script or a fetch on to another command");
    }
    return problems
        .atMost("aliases", aliases, MAX_ALIASES)
        .atMost("keywords", keywords, Keywords.MAX)
        .between("cost", cost, 0, MAX_COST)
        .require(forwardsTo != null || !response.isBlank(), "response", "is empty")
        .ifAny("response", variables.problemIn(response, Set.of()))
        .within("cooldown", cooldown.problems())
        .byField();
  }

  private static void checkTrigger(Problems problems, String field, String trigger) {
    checkWord(problems, field, trigger)
        .require(!trigger.startsWith("/"), field, "cannot begin with /")
        .require(
            !RESERVED.contains(Words.fold(trigger)),
            field,
            "cannot be " + trigger + ", which manages commands");
  }

  private static Problems checkWord(Problems problems, String field, String word) {
    return problems.require(
        word.length() <= MAX_NAME
            && Words.of(word).equals(List.of(word))
            && !Words.fold(word).equals("!"),
        field,
        "must be one word of up to " + MAX_NAME + " characters");
  }
}
