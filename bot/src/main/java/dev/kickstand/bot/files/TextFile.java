package dev.kickstand.bot.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, without byte-order marks, and with {@code \n} ending its lines. Whatever is not
 * text, or is too large, is refused with a {@link BadFileException}.
 *
 * @param guessed whether the file is in a legacy code page, which it cannot name itself
 */
public record TextFile(String text, Charset charset, boolean guessed) {
  public static final int MAX_BYTES = 16 << 20;

  /** Several times what the largest backup has. */
  private static final int MAX_LINES = 500_000;

  /** A line without its ending, counted from 1. */
  public record Line(int number, String text) {}

  public static TextFile of(byte[] bytes) {
    return of(bytes, null);
  }

  /** Decodes with the encoding that the user named, if any. A byte-order mark overrules it. */
  public static TextFile of(byte[] bytes, @Nullable Charset named) {
    if (bytes.length > MAX_BYTES) {
      throw new BadFileException(
          "the file is larger than " + (MAX_BYTES >> 20) + " MiB, the most that can be imported");
    }
    Binaries.refuseKnownFormats(bytes);
    Optional<Charset> certain =
        Unicode.marked(bytes)
            .or(() -> Optional.ofNullable(named))
            .or(() -> Unicode.unmarked(bytes));
    if (certain.isEmpty()) {
      Binaries.refuseUnlessText(new String(bytes, ISO_8859_1));
    }
    Charset charset = certain.orElseGet(() -> CodePages.guess(bytes));
    String text = Decoding.strictly(bytes, charset);
    Binaries.refuseUnlessText(text);
    if (text.lines().skip(MAX_LINES).findAny().isPresent()) {
      throw new BadFileException(
          "the file has more than " + MAX_LINES + " lines, the most that can be imported");
    }
    return new TextFile(normalized(text), charset, certain.isEmpty());
  }

  /** Reads no further than the limit, so a file of any size is refused quickly. */
  public static TextFile read(Path file, @Nullable Charset named) {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in.readNBytes(MAX_BYTES + 1), named);
    } catch (NoSuchFileException e) {
      throw new BadFileException("there is no file " + file);
    } catch (AccessDeniedException e) {
      throw new BadFileException("no permission to read " + file);
    } catch (IOException e) {
      throw new BadFileException("cannot read " + file + ": " + e.getMessage());
    }
  }

  public Stream<Line> lines() {
    AtomicInteger number = new AtomicInteger();
    return text.lines().map(line -> new Line(number.incrementAndGet(), line));
  }

  /** What to tell the user when the encoding was a guess. */
  public Optional<String> warning() {
    return guessed
        ? Optional.of(
            "the file is not Unicode and was read as "
                + charset.name()
                + "; if letters look wrong, name its encoding or save it as UTF-8")
        : Optional.empty();
  }

  /** Files that were joined have marks in the middle, and DOS tools end a file with Ctrl-Z. */
  private static String normalized(String text) {
    String body = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    return body.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }
}
