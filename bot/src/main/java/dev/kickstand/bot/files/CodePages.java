package dev.kickstand.bot.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the legacy code page of a file, and refuses the file where nothing fits. */
final class CodePages {
  /** The detector takes every Latin page for windows-1252, so those are told apart by alphabet. */
  private static final List<Alphabet> LATIN =
      List.of(
          new Alphabet("windows-1252", "æøåäöé"),
          new Alphabet("windows-1252", "äöüßé"),
          new Alphabet("windows-1252", "áéíóúüñ"),
          new Alphabet("windows-1252", "áàâãçéêíóôõú"),
          new Alphabet("windows-1252", "àâçéèêëîïôœùûü"),
          new Alphabet("windows-1252", "àèéìòù"),
          new Alphabet("windows-1254", "çğıİöşüâîû"),
          new Alphabet("windows-1250", "ąćęłńóśźż"),
          new Alphabet("windows-1250", "áčďéěíňóřšťúůýžäľô"),
          new Alphabet("windows-1250", "áéíóöőúüű"),
          new Alphabet("windows-1250", "ăâîşţ"),
          new Alphabet("windows-1250", "čćđšž"),
          new Alphabet("windows-1257", "ąčęėįšųūžāēģīķļņ"),
          new Alphabet("windows-1252", "áðéíóúýþæö"));

  private static final String PUNCTUATION = "‘’‚“”„–—…•€£°§©®™«»¡¿´×\u00A0";

  /** Windows saves supersets of some pages, and its Cyrillic is mistaken for the old Mac's. */
  private static final Map<String, String> ON_WINDOWS =
      Map.of(
          "SHIFT_JIS",
          "windows-31j",
          "EUC-KR",
          "x-windows-949",
          "TIS620",
          "x-windows-874",
          "MACCYRILLIC",
          "windows-1251");

  private record Alphabet(String page, String letters) {
    /** How many of the file's bytes would be neither these letters nor punctuation. */
    int foreignLetters(int[] byteCounts) {
      String known = letters + letters.toUpperCase(Locale.ROOT) + PUNCTUATION;
      Charset charset = Charset.forName(page);
      return IntStream.range(0x80, 0x100)
          .filter(b -> !known.contains(new String(new byte[] {(byte) b}, charset)))
          .map(b -> byteCounts[b])
          .sum();
    }
  }

  private CodePages() {}

  static Charset guess(byte[] bytes) {
    return (isLatin(bytes) ? byAlphabet(bytes) : byDetector(bytes))
        .filter(charset -> !isGarbled(new String(bytes, charset)))
        .orElseThrow(
            () ->
                new BadFileException(
                    Decoding.lineAfter(new String(bytes, 0, firstHighByte(bytes), ISO_8859_1)),
                    "the file is not Unicode and its code page is unclear;"
                        + " name its encoding or save it as UTF-8"));
  }

  /** Accented letters stand among plain ones. Other scripts come in runs of high bytes. */
  private static boolean isLatin(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
        inRuns += i >= 2 && bytes[i - 2] < 0 ? 1 : 0;
      }
    }
    return inRuns * 5L < high * 2L;
  }

  private static Optional<Charset> byAlphabet(byte[] bytes) {
    int[] counts = new int[0x100];
    for (byte b : bytes) {
      counts[b & 0xFF]++;
    }
    int high = Arrays.stream(counts, 0x80, 0x100).sum();
    return LATIN.stream()
        .min(Comparator.comparingInt(alphabet -> alphabet.foreignLetters(counts)))
        .filter(best -> best.foreignLetters(counts) * 2 <= high)
        .map(best -> Charset.forName(best.page()));
  }

  private static Optional<Charset> byDetector(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(name -> ON_WINDOWS.getOrDefault(name, name))
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(charset -> !charset.name().equals("windows-1252"))
        .or(() -> byAlphabet(bytes));
  }

  /** The wrong page scatters capitals through words. */
  private static boolean isGarbled(String text) {
    long foreign = text.chars().filter(c -> c > 0x7F).count();
    long strayCapitals =
        IntStream.range(1, text.length())
            .filter(i -> text.charAt(i) > 0x7F && Character.isUpperCase(text.charAt(i)))
            .filter(i -> Character.isLowerCase(text.charAt(i - 1)))
            .count();
    return strayCapitals * 20 > foreign;
  }

  private static int firstHighByte(byte[] bytes) {
    return IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).findFirst().orElse(0);
  }
}
