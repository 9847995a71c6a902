package dev.kickstand.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.DeferredMessage;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.stack.EmulatedStack;
import dev.kickstand.store.Format;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SandboxPermitsIT {
  @RegisterExtension static final EmulatedStack stack = new EmulatedStack();

  private SandboxPermits permits;

  @BeforeEach
  void letEarlierPermitsRunOut() {
    stack.clock.advance(Duration.ofSeconds(16));
    permits = new SandboxPermits(stack.stores().statistics().table(), 4, stack.clock);
  }

  private static DeferredLine line(int channel, String command) {
    Instant now = stack.clock.instant();
    return new DeferredLine(
        Format.VERSION,
        new OutboxLine(
            Format.VERSION,
            Ids.random(),
            "event",
            ChannelId.kick(channel),
            "",
            null,
            null,
            now,
            DeferredLine.LIFETIME),
        new DeferredMessage(command, new DeferredText.Plain(""), false, "!"),
        new History.Entry("event", now, "chat", "Ann", command, "sandbox", List.of(), List.of()));
  }

  @Test
  void neitherACommandNorAChannelTakesThemAll() {
    assertThat(
            Stream.of(
                    line(1, "!a"),
                    line(1, "!a"),
                    line(1, "!a"),
                    line(1, "!b"),
                    line(1, "!c"),
                    line(2, "!a"),
                    line(3, "!a"))
                .map(permits::tryAcquire))
        .containsExactly(true, true, false, true, false, true, false);
  }

  @Test
  void oneIsFreeAgainWhenItIsReleasedOrItsWorkerHasDied() {
    List<DeferredLine> running =
        IntStream.range(1, 5).mapToObj(channel -> line(channel, "!a")).toList();
    assertThat(running).allMatch(permits::tryAcquire);
    assertThat(permits.tryAcquire(line(5, "!a"))).isFalse();

    permits.release(running.get(0));
    assertThat(Stream.of(line(5, "!a"), line(6, "!a")).map(permits::tryAcquire))
        .containsExactly(true, false);

    stack.clock.advance(Duration.ofSeconds(16));
    assertThat(permits.tryAcquire(line(6, "!a"))).isTrue();
  }
}
