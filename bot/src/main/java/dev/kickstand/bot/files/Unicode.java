package dev.kickstand.bot.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises the Unicode encodings. */
final class Unicode {
  private static final int SAMPLE_BYTES = 1 << 16;

  private Unicode() {}

  static Optional<Charset> marked(byte[] bytes) {
    // UTF-32 comes first, since its little-endian mark begins with UTF-16's.
    return Stream.of(
            Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE)
        .filter(charset -> Binaries.startsWith(bytes, "\uFEFF".getBytes(charset)))
        .findFirst();
  }

  static Optional<Charset> unmarked(byte[] bytes) {
    return utf16(bytes).or(() -> isMostlyUtf8(bytes) ? Optional.of(UTF_8) : Optional.empty());
  }

  /**
   * The high bytes of line ends, Latin, Greek and Cyrillic look like control characters. Read in
   * the right order, they turn into those scripts.
   */
  private static Optional<Charset> utf16(byte[] bytes) {
    byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES));
    if (Binaries.isText(new String(sample, ISO_8859_1))) {
      return Optional.empty();
    }
    return Stream.of(UTF_16LE, UTF_16BE)
        .filter(order -> isWriting(sample, order))
        .max(Comparator.comparingLong(order -> alphabetic(new String(sample, order))));
  }

  /** Ordinary text with a stray NUL would read as Chinese, but would lose its line ends. */
  private static boolean isWriting(byte[] sample, Charset order) {
    String text = new String(sample, order);
    long lineEnds = lineEnds(text);
    boolean keepsLines = lineEnds > 0 && 2 * lineEnds > lineEnds(new String(sample, ISO_8859_1));
    return Binaries.isText(text) && (keepsLines || 4 * alphabetic(text) > text.length());
  }

  private static long lineEnds(String text) {
    return text.chars().filter(c -> c == '\n' || c == '\r').count();
  }

  private static long alphabetic(String text) {
    return text.chars().filter(c -> c < 0x700).count();
  }

  /** A UTF-8 file with one pasted legacy byte is damaged UTF-8, and not a legacy file. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    long sound = text.chars().filter(c -> c > 0x7F).count() - broken;
    return sound >= 2 * broken || Decoding.attempt(bytes, UTF_8).isPresent();
  }
}
