package dev.kickstand.bot.moderation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.access.Level;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Permission;
import dev.kickstand.testkit.Action;
import dev.kickstand.testkit.Outcome;
import dev.kickstand.testkit.TestChannel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModerationTest {
  private final TestChannel chat = Chats.banning("spam");

  private static List<String> kinds(Outcome outcome) {
    return outcome.actions().stream().map(action -> action.getClass().getSimpleName()).toList();
  }

  @Test
  void filtersAreOffUntilSet() {
    assertThat(Chats.with().chat("SPAM AT EXAMPLE.COM !!!!!!!!!!!!!! ".repeat(12)).handlers())
        .isEmpty();
  }

  @Test
  void aCleanLineCostsNothing() {
    Outcome outcome = Chats.with(Rule.values()).chat("hello there");

    assertThat(outcome.handlers()).isEmpty();
    assertThat(outcome.memoryCalls()).isZero();
  }

  @Test
  void deletesWarnsLogsAndKeepsTheLineFromOthers() {
    ChatMessage line = chat.events().line("!say spam").from("ann").build();

    Outcome outcome = chat.deliver(line);

    assertThat(outcome.actions()).containsExactly(new Action.Delete(line.messageId()));
    assertThat(outcome.said()).containsExactly("@ann, that word is not allowed here.");
    assertThat(outcome.notes())
        .containsExactly(
            new Outcome.Note(
                "moderated",
                Map.of(
                    "rule",
                    "words",
                    "action",
                    "delete",
                    "user",
                    "ann",
                    "why",
                    "matches the entry 'spam'")));
    assertThat(outcome.stopped()).isTrue();
  }

  @Test
  void timesOutOnTheSecondStrikeAndForgetsAfterAnHour() {
    chat.chat("ann", "spam");

    assertThat(kinds(chat.chat("bob", "spam"))).containsExactly("Delete");
    assertThat(chat.chat("ann", "spam").actions())
        .contains(
            new Action.Timeout(
                chat.events().user("ann").id(), Duration.ofMinutes(10), "Automatic: words filter"));
    chat.advance(Duration.ofSeconds(31));
    assertThat(kinds(chat.chat("ann", "spam"))).containsExactly("Delete", "Timeout");
    chat.advance(Duration.ofMinutes(61));
    assertThat(kinds(chat.chat("ann", "spam"))).containsExactly("Delete");
  }

  @Test
  void aBurstGetsOnePenaltyAndNoFurtherStrike() {
    Chats.set(
        chat,
        Rule.WORDS,
        rule -> rule.withPenalties(List.of(Penalty.TIMEOUT, Penalty.TIMEOUT, Penalty.BAN)));
    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete", "Timeout");
    chat.advance(Duration.ofSeconds(30));
    ChatMessage delayed = chat.events().line("spam").build();
    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete");

    chat.advance(Duration.ofMinutes(5));
    assertThat(kinds(chat.deliverLate(delayed))).containsExactly("Delete");
    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete", "Timeout");
  }

  @Test
  void aBurstDoesNotShieldALineThatIsBannedFor() {
    Chats.set(chat, Rule.WORDS, rule -> rule.withPenalties(List.of(Penalty.BAN)));
    Chats.set(
        chat, Rule.LINKS, rule -> rule.withEnabled(true).withPenalties(List.of(Penalty.TIMEOUT)));
    chat.chat("example.com");

    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete", "Ban");
    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete");
  }

  @Test
  void aStrikeThatFormatOneStoredStillCounts() {
    chat.asChannel()
        .memory()
        .update("strikes:" + chat.events().user("ann").id(), Integer.class, none -> 1);

    assertThat(kinds(chat.chat("ann", "spam"))).containsExactly("Delete", "Timeout");
  }

  @Test
  void bansWhenSetTo() {
    Chats.set(chat, Rule.WORDS, rule -> rule.withPenalties(List.of(Penalty.BAN)));

    Outcome outcome = chat.chat("spam");

    assertThat(kinds(outcome)).containsExactly("Delete", "Ban");
    assertThat(outcome.notes().get(0).details()).containsEntry("action", "ban");
  }

  @Test
  void aRetryIsNoSecondStrike() {
    chat.crashOnce("moderation");

    Outcome outcome = chat.chat("spam");

    assertThat(kinds(outcome)).containsExactly("Delete");
    assertThat(outcome.said()).hasSize(1);
  }

  @Test
  void aPassingFailureIsRetriedAndARefusalIsLogged() {
    chat.controls().failNext(new ApiException.TryLater("delete", 503, "busy"));
    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete");

    chat.controls().failNext(new ApiException.Refused("delete", 400, "too old"));
    Outcome outcome = chat.chat("spam");

    assertThat(kinds(outcome)).containsExactly("Timeout");
    assertThat(outcome.notes())
        .extracting(Outcome.Note::action)
        .containsExactly("effect-failed", "moderated");
    assertThat(outcome.notes().get(0).details().get("why")).contains("too old");
  }

  @Test
  void doesWhatItsGrantAllows() {
    chat.revoke(Permission.BAN_USERS);
    chat.chat("spam");

    assertThat(chat.chat("spam").notes().get(0).details())
        .containsEntry("action", "delete")
        .containsKey("failure");
    chat.revoke(Permission.DELETE_MESSAGES);
    assertThat(chat.chat("spam").handlers()).isEmpty();
  }

  @Test
  void warnsOnceInAWave() {
    Chats.set(chat, Rule.WORDS, rule -> rule.withMessage("keep it clean"));

    assertThat(chat.chat("ann", "spam").said()).containsExactly("@ann, keep it clean");
    assertThat(chat.chat("bob", "spam").said()).isEmpty();
    chat.advance(Duration.ofSeconds(30));
    assertThat(chat.chat("cy", "spam").said()).hasSize(1);
    chat.advance(Duration.ofSeconds(30));
    Chats.set(chat, Rule.WORDS, rule -> rule.withSilent(true));
    assertThat(chat.chat("di", "spam").said()).isEmpty();
  }

  @Test
  void moderatesLateChatButNotAnotherChannels() {
    assertThat(kinds(chat.deliverLate(chat.events().line("spam").build())))
        .containsExactly("Delete");
    assertThat(chat.deliver(chat.events().line("spam").fromOtherChannel().build()).handlers())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "MODERATOR, VIP, true",
    "VIP, VIP, false",
    "VIP, SUBSCRIBER, true",
    "SUBSCRIBER, VIP, false",
    "BROADCASTER, MODERATOR, false"
  })
  void exemptsFromALevelUpAndModeratorsAlways(Level exempt, Role sender, boolean removed) {
    Chats.set(chat, Rule.WORDS, rule -> rule.withExempt(exempt));

    assertThat(chat.chat(sender, "spam").stopped()).isEqualTo(removed);
    assertThat(
            Moderation.explain("spam", Level.valueOf(sender.name()), chat.settings()).isPresent())
        .isEqualTo(removed);
  }

  @Test
  void explainsWithoutAStrike() {
    assertThat(Moderation.explain("ѕpam", Level.EVERYONE, chat.settings()))
        .contains(new Violation(Rule.WORDS, "matches the entry 'spam'"));
    assertThat(kinds(chat.chat("spam"))).containsExactly("Delete");
  }
}
