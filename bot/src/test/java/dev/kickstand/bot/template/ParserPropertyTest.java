package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ParserPropertyTest {
  private static final List<String> SCRAPS =
      List.of(
          "$(",
          "${",
          ")",
          ")",
          "}",
          "(",
          "{",
          "$",
          " ",
          " ",
          "'",
          "\"",
          "|",
          ":",
          ".",
          "-",
          "+",
          "!",
          "/",
          "\\",
          "1",
          "2:",
          "user",
          "query",
          "count",
          "random",
          "random.pick",
          "time",
          "countdown",
          "twitch",
          "eval ",
          "urlfetch ",
          "`",
          "[",
          "math",
          "repeat",
          ",",
          "$(channel)",
          "$(query)",
          "{{game}}",
          "😀",
          "\u200B",
          "é");

  private final Random random = new Random(20_260_101);
  private final Bot bot = new Bot();

  @Test
  void anyTextParsesIntoPiecesThatSpellItAgain() {
    for (int round = 0; round < 10_000; round++) {
      String source = scraps(30);

      assertThat(Parser.parse(source).stream().map(Node::source).collect(joining()))
          .isEqualTo(source);
    }
  }

  @Test
  void anyTemplateExpandsAndOnlyItsAuthorCanBeginItLikeACommand() {
    for (int round = 0; round < 5_000; round++) {
      String source = scraps(12);
      Template template = Template.of(source);
      String line = template.line(template.expand(context(scraps(6))), "!");

      assertThat(Bot.VARIABLES.problemIn(source, Set.of()).orElse("none")).isNotBlank();
      if (line.matches("[!/.].*")) {
        assertThat(String.join("", Words.of(source))).startsWith(line.substring(0, 1));
      }
    }
  }

  @Test
  void aValuePassesUnchangedThroughAnyNesting() {
    for (int round = 0; round < 2_000; round++) {
      String source = "$(query)";
      for (int depth = random.nextInt(Parser.MAX_DEPTH); depth > 0; depth--) {
        source =
            List.of("$(random.pick %s)", "${random.pick %s }", "${99|%s}")
                .get(random.nextInt(3))
                .formatted(source);
      }
      TemplateContext context = context(scraps(10));

      assertThat(Bot.VARIABLES.problemIn(source, Set.of())).isEmpty();
      assertThat(Template.of(source).expand(context))
          .isEqualTo(String.join(" ", context.arguments()));
    }
  }

  @Test
  void nestingPastTheLimitIsAFaultAndNotAnOverflow() {
    assertThat(
            Bot.VARIABLES
                .problemIn("$(user ".repeat(100) + ")".repeat(100), Set.of())
                .orElseThrow())
        .contains("nested more than 8 deep");
    assertThat(Parser.parse("$(a ".repeat(20_000))).hasSize(1);
  }

  private String scraps(int most) {
    return random
        .ints(random.nextInt(most), 0, SCRAPS.size())
        .mapToObj(SCRAPS::get)
        .collect(joining());
  }

  private TemplateContext context(String arguments) {
    ChatMessage line = bot.events().line(arguments).build();
    return new TemplateContext(
        Bot.VARIABLES,
        bot.channel.asChannel(),
        line,
        "!t",
        line.sender(),
        Words.of(arguments),
        Map.of());
  }
}
