package dev.kickstand.bot.moderation;

import dev.kickstand.bot.moderation.text.Span;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.handler.App;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestChannel;
import java.util.List;
import java.util.function.UnaryOperator;

/** Channels that moderate and do nothing else. */
final class Chats {
  private Chats() {}

  static TestChannel with(Rule... rules) {
    App app = new App();
    Moderation.register(app);
    TestChannel chat = TestChannel.kick(app);
    for (Rule rule : rules) {
      set(chat, rule, settings -> settings.withEnabled(true));
    }
    return chat;
  }

  static TestChannel banning(String... entries) {
    TestChannel chat = with();
    chat.settings().update(WordList.SETTING, list -> list.banning(List.of(entries)));
    return chat;
  }

  static void set(TestChannel chat, Rule rule, UnaryOperator<RuleSettings> change) {
    chat.settings().update(Filters.SETTING, filters -> filters.with(rule, change));
  }

  /** The rule that was logged, or "none". */
  static String ruleOf(Outcome outcome) {
    return outcome.notes().stream()
        .map(note -> note.details().get("rule"))
        .findFirst()
        .orElse("none");
  }

  static String censored(TestChannel chat, String text) {
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (Span span : Moderation.bannedSpans(text, chat.settings())) {
      result.append(text, from, span.start()).append('#');
      from = span.end();
    }
    return result.append(text.substring(from)).toString();
  }
}
