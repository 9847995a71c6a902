package dev.kickstand.bot.timers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimersTest {
  private final Bot bot = new Bot();

  @Test
  void speaksInTurnAtItsInterval() {
    goLiveWith(timer("t", 2, 0, "a", "b $(count)"));

    assertThat(minutes(7)).containsExactly("", "", "a", "", "b 1", "", "a");
  }

  @Test
  void waitsForViewersAndCountsNeitherTheStreamerNorItself() {
    goLiveWith(timer("t", 1, 2, "a"));
    minutes(1);
    bot.channel.chat(Role.BROADCASTER, "!ping");
    bot.channel.chat(Role.BROADCASTER, "!ping");
    bot.viewer("!ping");
    assertThat(minutes(3)).containsOnly("");

    bot.viewer("hi");

    assertThat(minutes(3)).containsExactly("a", "", "");
  }

  @Test
  void isSilentOfflineAndStartsAfreshWithTheNextStream() {
    goLiveWith(timer("t", 3, 0, "a"));
    minutes(2);
    bot.hear(bot.events().streamEnd());
    bot.waitSeconds(600);
    assertThat(bot.hear(new Tick(bot.events().origin("tick"), false, 0))).isEmpty();

    bot.hear(bot.events().streamStart("Again"));

    assertThat(minutes(4)).containsExactly("", "", "", "a");
  }

  @Test
  void timersThatFallDueTogetherTakeTurns() {
    goLiveWith(timer("x", 1, 0, "x"), timer("y", 1, 0, "y"), timer("z", 1, 0, "z"));

    assertThat(minutes(7)).containsExactly("", "x", "y", "z", "x", "y", "z");
  }

  @Test
  void aRetriedOrSlightlyEarlyTickSpeaksOnce() {
    goLiveWith(timer("t", 1, 0, "a", "b"));
    bot.channel.tick();
    bot.waitSeconds(57);
    bot.channel.crashOnce("timers");

    assertThat(bot.channel.tick().said()).containsExactly("a");
    bot.waitSeconds(60);
    assertThat(bot.channel.tick().said()).containsExactly("b");
  }

  @Test
  void aFullListWithLongNamesFitsInMemory() {
    bot.channel.advance(Duration.ofNanos(123_456_789));
    goLiveWith(
        IntStream.range(0, Timers.MAX)
            .mapToObj(i -> timer("時".repeat(48) + i, 1, 0, "m" + i))
            .toArray(Timers.Timer[]::new));

    assertThat(minutes(Timers.MAX + 1)).doesNotHaveDuplicates();
  }

  private static Timers.Timer timer(String name, int minutes, int lines, String... messages) {
    return new Timers.Timer(name, List.of(messages), minutes, lines, false);
  }

  private void goLiveWith(Timers.Timer... timers) {
    bot.channel.set(Timers.SETTING, new Timers(List.of(timers)));
    bot.hear(bot.events().streamStart("Live"));
  }

  private List<String> minutes(int count) {
    List<String> said = new ArrayList<>();
    for (int minute = 0; minute < count; minute++) {
      said.add(Bot.only(bot.channel.tick()));
      bot.waitSeconds(60);
    }
    return said;
  }
}
