package dev.kickstand.bot.supporters;

import dev.kickstand.handler.Memory;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The latest supporters of one kind, newest first. */
public record Supporters(List<Supporter> latest) {
  private static final int MAX = 5;
  private static final Duration KEPT = Duration.ofDays(30);

  /** How someone supported the channel. */
  public enum Kind {
    FOLLOWS,
    SUBSCRIPTIONS,
    TIPS;

    String key() {
      return "kickstand.supporters:" + name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One of them.
   *
   * @param detail such as "100 KICKs"; empty if there is nothing to add
   */
  public record Supporter(String eventId, Instant at, String name, String detail) {}

  public static List<Supporter> in(Memory memory, Kind kind) {
    return memory.get(kind.key(), Supporters.class).map(Supporters::latest).orElse(List.of());
  }

  static void add(Memory memory, Kind kind, Supporter supporter) {
    memory.update(
        kind.key(),
        Supporters.class,
        KEPT,
        old -> old.orElse(new Supporters(List.of())).with(supporter));
  }

  /** A replayed event takes its place by time, and takes only one. */
  private Supporters with(Supporter fresh) {
    Stream<Supporter> others =
        latest.stream().filter(each -> !each.eventId().equals(fresh.eventId()));
    return new Supporters(
        Stream.concat(Stream.of(fresh), others)
            .sorted(Comparator.comparing(Supporter::at).reversed())
            .limit(MAX)
            .toList());
  }
}
