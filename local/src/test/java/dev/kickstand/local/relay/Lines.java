package dev.kickstand.local.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.RelayChange;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelayStatus;
import java.util.List;
import java.util.stream.Stream;

/** Shorthand for the relay's tests. */
final class Lines {
  private Lines() {}

  static void relay(TestStack stack, Object from, Streamer to, RelayOptions options) {
    assertThat(stack.relays().add(from.toString(), to.id().toString(), options, anyone -> true))
        .isInstanceOf(RelayChange.Made.class);
  }

  static void relay(Streamer from, Streamer to) {
    relay(to.stack(), from.id(), to, RelayOptions.DEFAULTS);
  }

  /** The lines that were posted in a channel, however they were packed. */
  static List<String> in(Streamer target) {
    return target.heard().stream().flatMap(message -> Stream.of(message.split(" \\| "))).toList();
  }

  static RelayStatus status(Streamer target) {
    return target.stack().relays().of(target.id()).get(0);
  }
}
