package dev.kickstand.channel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.RecentMessage;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackedMessagesTest {
  private static final Instant STORED = Instant.parse("2026-03-01T20:00:00Z");
  private static final List<String> TEXTS = List.of("", "hi", "a|b,c", ",,,", "~", " 🎉 \u2028 ");

  @Test
  void everyMessageReadsBackAsItWas() {
    Random random = new Random(17);
    List<RecentMessage> messages = Stream.generate(() -> message(random)).limit(500).toList();

    assertThat(PackedMessages.unpack(PackedMessages.pack(messages, STORED), STORED))
        .containsExactlyElementsOf(messages);
  }

  @Test
  void aBatchWithoutMessagesHasNone() {
    assertThat(PackedMessages.unpack(PackedMessages.pack(List.of(), STORED), STORED)).isEmpty();
  }

  private static RecentMessage message(Random random) {
    return new RecentMessage(
        oneOf(
            random,
            List.of(new UUID(random.nextLong(), random.nextLong()).toString(), "m-1", "~2")),
        STORED.minusSeconds(random.nextInt(-2, 5)),
        new User(
            oneOf(random, List.of("1", "987654321", "007", "UCx", "9".repeat(30))),
            oneOf(random, List.of("ann", "ann-b", "")),
            oneOf(random, List.of("Ann", "Ann_B", "アン"))),
        oneOf(random, List.of(Role.values())),
        oneOf(random, TEXTS));
  }

  private static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
