package dev.kickstand.bot.template;

import dev.kickstand.Platform;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number, a choice, a chatter or an emote, by chance. */
final class RandomVariables {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,15})(?: ?[-,] ?| )(-?\\d{1,15})");

  private static final Duration RECENT = Duration.ofMinutes(30);

  /** Emotes that every account can send. */
  private static final List<String> TWITCH_EMOTES =
      Words.of(
          "Kappa LUL PogChamp HeyGuys CoolCat SeemsGood VoHiYo NotLikeThis DoritosChip TwitchUnity");

  private static final List<String> KICK_EMOTES =
      Words.of(
              "37226:KEKW 37227:LULW 37233:PogU 37218:Clap 37221:EZ 37232:PeepoClap 37234:Prayge 37229:OOOO")
          .stream()
          .map(emote -> "[emote:" + emote + "]")
          .toList();

  private record Range(long lowest, long highest) {}

  private RandomVariables() {}

  static List<Variable> all() {
    return List.of(
        number("random", "a number in that range"),
        number("random.number", ""),
        Variable.of("random.chatter", "someone who has chatted lately", RandomVariables::chatter),
        Variable.of("randomuser", "", RandomVariables::chatter),
        Variable.of(
            "optionalrandomuser",
            "",
            use -> ChatVariables.named(use.input()).orElseGet(() -> chatter(use))),
        Variable.of(
            "random.emote",
            "",
            use ->
                oneOf(
                    use.channel().id().platform() == Platform.KICK ? KICK_EMOTES : TWITCH_EMOTES,
                    use)),
        Variable.of("random.pick", "one of those words", RandomVariables::pick)
            .withArguments("yes no", RandomVariables::requireChoices));
  }

  private static Variable number(String variable, String description) {
    return ParsedVariable.of(
        variable,
        "1-100",
        description,
        RandomVariables::range,
        (use, range) -> Long.toString(use.random().nextLong(range.lowest(), range.highest() + 1)));
  }

  /** Only the choice that is drawn is read, so a counter in another one stands still. */
  private static String pick(VariableContext use) {
    return oneOf(use.arguments(), use);
  }

  private static String chatter(VariableContext use) {
    Instant since = use.channel().now().minus(RECENT);
    List<String> names =
        use.channel().recentChatters().entrySet().stream()
            .filter(each -> each.getValue().isAfter(since))
            .map(Map.Entry::getKey)
            .toList();
    return names.isEmpty() ? Words.nameOf(use.user()) : oneOf(names, use);
  }

  private static String oneOf(List<String> choices, VariableContext use) {
    return choices.get(use.random().nextInt(choices.size()));
  }

  private static Range range(List<String> words) {
    if (words.isEmpty()) {
      return new Range(1, 100);
    }
    Matcher ends = RANGE.matcher(String.join(" ", words));
    if (!ends.matches()) {
      throw new BadInputException("needs a range such as 1-100");
    }
    long one = Long.parseLong(ends.group(1));
    long other = Long.parseLong(ends.group(2));
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  private static void requireChoices(List<String> choices) {
    if (choices.isEmpty()) {
      throw new BadInputException("needs something to pick from");
    }
  }
}
