package dev.kickstand.relay;

import dev.kickstand.outbox.MessageSplitter;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A relayed line as it will read, or one part of a line that is too long for a message.
 *
 * @param last whether its line ends with it, so that each line is counted once
 */
record LinePart(RelaySource from, String text, long queuedAt, boolean last) {

  /** Each part names its author, since it may begin a message. */
  static List<LinePart> of(RelayLine line, Predicate<String> fits) {
    List<String> parts = MessageSplitter.split(line.text(), part -> fits.test(line.head() + part));
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new LinePart(
                    line.from(),
                    line.head() + parts.get(i),
                    line.queuedAt().toEpochMilli(),
                    i == parts.size() - 1))
        .toList();
  }

  boolean overdue(Instant now) {
    return now.isAfter(Instant.ofEpochMilli(queuedAt).plus(RelayBacklog.LONGEST_WAIT));
  }
}
