package dev.kickstand.bot.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Map;

/** Tells text from the other files that get picked by mistake. */
final class Binaries {
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\u0003\u0004", "a workbook, document or zip archive",
          "\u00D0\u00CF\u0011\u00E0", "an Excel or Word file",
          "%PDF-", "a PDF",
          "{\\rtf", "rich text (RTF)",
          "\u001F\u008B", "a gzip archive");

  private Binaries() {}

  static void refuseKnownFormats(byte[] bytes) {
    SIGNATURES.forEach(
        (signature, kind) -> {
          if (startsWith(bytes, signature.getBytes(ISO_8859_1))) {
            throw new BadFileException("the file is " + kind + "; save it as plain text");
          }
        });
  }

  static void refuseUnlessText(String content) {
    if (!isText(content)) {
      int line = Decoding.lineAfter(content.substring(0, Math.max(0, content.indexOf('\0'))));
      throw new BadFileException(
          line, "this is binary data, not text; save the file as plain text");
    }
  }

  /** A stray control character, as pasted chat can have, does not make a file binary. */
  static boolean isText(String content) {
    long controls = content.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return content.indexOf('\0') < 0 && controls <= 2 + content.length() / 20;
  }

  static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
