package dev.kickstand.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.log.Log;
import dev.kickstand.stack.EmulatedStack;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
    permits = new SandboxPermits(stack.stores().statistics().table(), () -> 4, stack.clock);
  }

  private static SandboxPermits.Use line(int channel, String command) {
    return new SandboxPermits.Use(
        Ids.random(), ChannelId.kick(channel), command, SandboxPermits.Pace.USUAL);
  }

  private boolean acquire(SandboxPermits.Use use) {
    return permits.tryAcquire(use).isPresent();
  }

  @Test
  void slowReceiversShareHalfAndAnUntriedOneIsThenToldToBeQuick() {
    Function<SandboxPermits.Pace, Optional<Boolean>> mayBeSlow =
        pace ->
            permits
                .tryAcquire(
                    new SandboxPermits.Use(
                        Ids.random(),
                        new ChannelId(Platform.KICK, Ids.shortRandom()),
                        "hook",
                        pace))
                .map(SandboxPermits.Holder::slow);

    assertThat(mayBeSlow.apply(SandboxPermits.Pace.SLOW_IF_FREE)).hasValue(true);
    assertThat(mayBeSlow.apply(SandboxPermits.Pace.SLOW)).hasValue(true);
    assertThat(mayBeSlow.apply(SandboxPermits.Pace.SLOW)).isEmpty();
    assertThat(mayBeSlow.apply(SandboxPermits.Pace.SLOW_IF_FREE)).hasValue(false);
    assertThat(acquire(line(1, "!a"))).isTrue();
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
                .map(this::acquire))
        .containsExactly(true, true, false, true, false, true, false);
  }

  @Test
  void oneIsFreeAgainWhenItIsReleasedOrItsWorkerHasDied() {
    List<SandboxPermits.Use> running =
        IntStream.range(1, 5).mapToObj(channel -> line(channel, "!a")).toList();
    assertThat(running).allMatch(this::acquire);
    assertThat(acquire(line(5, "!a"))).isFalse();

    permits.release(running.get(0), new Log(line -> {}, stack.clock));
    assertThat(Stream.of(line(5, "!a"), line(6, "!a")).map(this::acquire))
        .containsExactly(true, false);

    stack.clock.advance(Duration.ofSeconds(16));
    assertThat(acquire(line(6, "!a"))).isTrue();
  }
}
