package dev.kickstand.relay;

import static java.util.stream.Collectors.joining;

import dev.kickstand.crypto.Ids;
import java.util.List;
import java.util.function.Predicate;

/**
 * One chat message of relayed lines. It is stored before it is posted, so a retry posts the same.
 *
 * @param told how many skipped lines it tells the chat of
 */
record PackedMessage(String id, List<LinePart> pieces, long told) {

  /** As many of the first pieces as one message holds, and at least one. */
  static PackedMessage pack(List<LinePart> waiting, long skipped, Predicate<String> fits) {
    String id = Ids.shortRandom();
    long told =
        fits.test(new PackedMessage(id, waiting.subList(0, 1), skipped).text()) ? skipped : 0;
    int size = 1;
    while (size < waiting.size()
        && fits.test(new PackedMessage(id, waiting.subList(0, size + 1), told).text())) {
      size++;
    }
    return new PackedMessage(id, List.copyOf(waiting.subList(0, size)), told);
  }

  String text() {
    String lines = pieces.stream().map(LinePart::text).collect(joining(TextSanitizer.SEPARATOR));
    return told == 0 ? lines : lines + TextSanitizer.SEPARATOR + "(" + told + " skipped)";
  }
}
