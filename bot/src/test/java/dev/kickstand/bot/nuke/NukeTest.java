package dev.kickstand.bot.nuke;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Permission;
import dev.kickstand.testkit.Action;
import dev.kickstand.testkit.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NukeTest {
  private final Bot bot = new Bot();

  private Action say(String name, Role role, String text) {
    ChatMessage line = bot.events().line(text).from(name).as(role).build();
    bot.channel.deliver(line);
    return new Action.Delete(line.messageId());
  }

  private Action say(String name, String text) {
    return say(name, Role.VIEWER, text);
  }

  private Outcome nuke(String arguments) {
    return bot.channel.chat(Role.MODERATOR, "!nuke " + arguments);
  }

  private Action timeout(String name, int minutes) {
    return new Action.Timeout(
        bot.events().user(name).id(), Duration.ofMinutes(minutes), "Nuked by moderator");
  }

  @Test
  void removesTheLastMinutesMatchesAndSparesModerators() {
    say("Old", "he dies at the end");
    bot.waitSeconds(301);
    Action plain = say("Ann", "HE DIES at the end");
    Action disguised = say("Bob", Role.VIP, "hé  d1es!");
    say("Cy", "the diesel engine");
    say("Mod", Role.MODERATOR, "do not say that he dies");
    bot.channel.deliver(bot.events().line("he dies").from("Guest").fromOtherChannel().build());
    assertThat(bot.channel.chat("Cy", "!nuke at the end").actions()).isEmpty();
    bot.channel.crashOnce("command.nuke");

    Outcome outcome = nuke("he dies");

    assertThat(outcome.actions()).containsExactly(disguised, plain);
    assertThat(outcome.said()).containsExactly("Removing 2 messages from 2 viewers.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      growfast.com   | see growfast.com now
      growfast       | see growfast.com now
      grow*          | growing fast
      🔥🔥           | 🔥🔥
      "in 24h"       | followers in 24h
      top 10         | top 10 streamers
      10m            | 10m views
      ~/^\\d+$/     | 12345
      !join          | !join
      """)
  void aPhraseIsWrittenAsABannedWordIs(String phrase, String text) {
    Action removed = say("Ann", text);
    say("Bob", "hello in there, top work");
    assertThat(nuke(phrase).actions()).containsExactly(removed);
  }

  @Test
  void aLengthTimesEachSenderOutOnce() {
    List<Action> expected =
        new ArrayList<>(
            List.of(say("Ann", "spoiler"), say("Ann", "big spoiler"), timeout("Ann", 10)));
    assertThat(nuke("spoiler 10m").actions()).containsExactlyInAnyOrderElementsOf(expected);

    bot.channel.set(NukeSettings.SETTING, new NukeSettings(5, 60));
    Action other = say("Bob", "leak");
    assertThat(nuke("leak").actions()).containsExactly(other, timeout("Bob", 1));

    bot.channel.revoke(Permission.BAN_USERS);
    say("Cy", "scam");
    assertThat(bot.mod("!nuke scam"))
        .startsWith("Removing 1 message from 1 viewer. I may not time anyone out");
  }

  @Test
  void aFloodIsTakenNewestFirstAndASecondNukeTakesTheRest() {
    List<Action> flood =
        new ArrayList<>(
            IntStream.range(0, 1_100).mapToObj(i -> say("v" + i % 50, "raid " + i)).toList());
    Outcome first = nuke("raid 1m");
    assertThat(first.said())
        .singleElement()
        .asString()
        .endsWith("Send it again for the 150 older ones.");
    assertThat(first.actions()).hasSize(1_000).startsWith(flood.get(1_099));
    flood.add(say("Late", "raid"));

    assertThat(
            Stream.concat(first.actions().stream(), nuke("raid 1m").actions().stream())
                .filter(Action.Delete.class::isInstance))
        .containsExactlyInAnyOrderElementsOf(flood);
    assertThat(bot.mod("!nuke raid 1m"))
        .isEqualTo("Those of the last 5 minutes were nuked already.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      !nuke          | Usage: !nuke PHRASE
      !nuke absent   | No message of the last 5 minutes has that.
      !nuke hello 2w | A timeout is at most a week.
      !nuke *        | That cannot be nuked
      !nuke ~/(/     | That cannot be nuked
      """)
  void aMistakeRemovesNothing(String typed, String answer) {
    say("Ann", "hello");
    Outcome outcome = bot.channel.chat(Role.MODERATOR, typed);
    assertThat(Bot.only(outcome)).startsWith(answer);
    assertThat(outcome.actions()).isEmpty();
  }
}
