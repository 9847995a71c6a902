package dev.kickstand.dashboard.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.page.SubmittedForm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** Gets a file's text out of a form, and through the page of its preview. */
final class Uploads {
  private static final String DETECT = "Detect it";
  static final Field PASTED = Field.of(FieldType.LINES, "pasted", "Or paste it");
  static final Field ENCODING =
      Field.choice(
          "encoding",
          "The file's encoding",
          List.of(
              DETECT,
              "UTF-8",
              "windows-1250",
              "windows-1251",
              "windows-1252",
              "windows-1253",
              "windows-1254",
              "windows-1255",
              "windows-1256",
              "windows-1257",
              "KOI8-R",
              "IBM850",
              "IBM866",
              "x-MacRoman",
              "Shift_JIS",
              "GB18030",
              "Big5",
              "EUC-KR"),
          name -> name);

  /** It must fit in the form that confirms. */
  private static final int LARGEST_PACKED_FILE = 4_400_000;

  private Uploads() {}

  static TextFile read(SubmittedForm posted) {
    String pasted = posted.text(PASTED.path());
    boolean hasFile = posted.file().length > 0;
    if (hasFile != pasted.isBlank()) {
      throw new BadFileException(
          hasFile
              ? "choose a file or paste its text, not both"
              : "choose a file that is not empty, or paste its text");
    }
    if (posted.file().length > SubmittedForm.MAX_FILE) {
      throw tooLarge();
    }
    String encoding = posted.text(ENCODING.path());
    boolean named = !encoding.equals(DETECT) && ENCODING.choices().containsKey(encoding);
    return hasFile
        ? TextFile.of(posted.file(), named ? Charset.forName(encoding) : null)
        : TextFile.of(pasted.getBytes(UTF_8), UTF_8);
  }

  static String pack(TextFile file) {
    try (InputStream packed =
        new DeflaterInputStream(new ByteArrayInputStream(file.text().getBytes(UTF_8)))) {
      String packedFile =
          Base64.getUrlEncoder().withoutPadding().encodeToString(packed.readAllBytes());
      if (packedFile.length() > LARGEST_PACKED_FILE) {
        throw tooLarge();
      }
      return packedFile;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** It comes from a browser, so it is unpacked no further than a file can be long. */
  static TextFile unpack(String packedFile) {
    try (InputStream text =
        new InflaterInputStream(
            new ByteArrayInputStream(Base64.getUrlDecoder().decode(packedFile)))) {
      return TextFile.of(text.readNBytes(TextFile.MAX_BYTES + 1), UTF_8);
    } catch (IOException | IllegalArgumentException e) {
      throw new BadFileException("the file arrived damaged; choose it again");
    }
  }

  private static BadFileException tooLarge() {
    return new BadFileException(
        "the file is larger than "
            + SubmittedForm.MAX_FILE_TEXT
            + "; split it, or ask the operator to run ./kickstand import");
  }
}
