package dev.kickstand.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RelayBacklogTest {
  private static final Instant NOW = Instant.parse("2026-03-01T12:00:00Z");

  private final RelayBacklog backlog = new RelayBacklog(RelayBacklog.State.EMPTY);

  private static boolean fits(String text) {
    return text.length() <= 30;
  }

  private void add(String text, Instant at) {
    backlog.add(
        LinePart.of(
            new RelayLine(1, RelaySource.parse("kick:1"), "K a: ", text, at),
            RelayBacklogTest::fits));
  }

  private List<String> post(Instant now, boolean moreComing) {
    List<String> messages = new ArrayList<>();
    Optional<PackedMessage> next = backlog.next(RelayBacklogTest::fits, now, moreComing);
    while (next.isPresent()) {
      backlog.seal(next.get(), NOW);
      backlog.posted(next.get(), now);
      messages.add(next.get().text());
      next = backlog.next(RelayBacklogTest::fits, now, moreComing);
    }
    return messages;
  }

  @Test
  void fullMessagesGoAtOnceAndTheRestGathers() {
    List.of("1", "2", "3", "4").forEach(text -> add(text, NOW));

    assertThat(post(NOW, false)).containsExactly("K a: 1 | K a: 2 | K a: 3");
    assertThat(post(NOW.plusSeconds(1), true)).isEmpty();
    assertThat(post(NOW.plusSeconds(1), false)).containsExactly("K a: 4");
  }

  @Test
  void eachPartOfALongLineNamesItsAuthor() {
    add("one two three four five six seven eight nine ten", NOW);

    assertThat(post(NOW, false)).containsExactly("K a: one two three four five");
    assertThat(post(NOW.plusSeconds(1), false)).containsExactly("K a: six seven eight nine ten");
  }

  @Test
  void theOldestLinesMakeWayAndTheChatIsToldOnce() {
    add("overdue", NOW.minusSeconds(21));
    List.of("1", "2", "3").forEach(text -> add(text, NOW));
    backlog.trim(NOW, 12);

    assertThat(post(NOW, false)).containsExactly("K a: 2 | K a: 3 | (2 skipped)");
    add("4", NOW);
    assertThat(post(NOW.plusSeconds(1), false)).containsExactly("K a: 4");
  }

  @Test
  void aStoredBacklogKnowsItsMessagesAndWhatItWasPosting() {
    assertThat(backlog.admit("first")).isTrue();
    add("1", NOW);
    PackedMessage sealed = backlog.next(RelayBacklogTest::fits, NOW, false).orElseThrow();
    backlog.seal(sealed, NOW);
    add("2", NOW);

    RelayBacklog again =
        new RelayBacklog(
            Json.OWN.read(Json.OWN.write(backlog.state(NOW)), RelayBacklog.State.class));

    assertThat(again.admit("first")).isFalse();
    assertThat(again.next(RelayBacklogTest::fits, NOW, false)).contains(sealed);
  }
}
