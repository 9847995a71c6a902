package dev.kickstand.bot.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String MIXED = "spam\nкот\n迷惑\nışık 😀\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsWhatAByteOrderMarkNames(String encoding) {
    TextFile file = TextFile.of(("\uFEFF" + MIXED).getBytes(Charset.forName(encoding)), US_ASCII);

    assertThat(file.text()).isEqualTo(MIXED);
    assertThat(file.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithoutAMark(String encoding) {
    for (String text : List.of(MIXED, "spam", "реклама", "一番\n迷惑メール\n")) {
      assertThat(TextFile.of(text.getBytes(Charset.forName(encoding))).text()).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, blåbær smørbrød don’t",
    "windows-1252, coração niño été",
    "windows-1254, ışık yağmur çiçek",
    "windows-1250, żółw gęś łąka",
    "windows-1250, řeka čeština kůň",
    "windows-1251, реклама накрутка зрителей продам аккаунт",
    "KOI8-R, реклама накрутка зрителей продам аккаунт",
    "windows-31j, 迷惑メール ばかやろう フォロワーを買う"
  })
  void guessesALegacyCodePageAndSaysSo(String encoding, String words) {
    String text = words.replace(' ', '\n');

    TextFile file = TextFile.of(text.getBytes(Charset.forName(encoding)));

    assertThat(file.text()).isEqualTo(text);
    assertThat(file.warning().orElseThrow()).contains(encoding);
  }

  @Test
  void aNamedEncodingSettlesIt() {
    Charset dos = Charset.forName("IBM850");

    TextFile file = TextFile.of("blåbær".getBytes(dos), dos);

    assertThat(file.text()).isEqualTo("blåbær");
    assertThat(file.warning()).isEmpty();
  }

  @Test
  void refusesACodePageThatFitsNoLanguage() {
    assertThatThrownBy(() -> TextFile.of(new byte[] {'a', '\n', 'b', (byte) 0x81, 'c'}))
        .hasMessageContaining("line 2: the file is not Unicode");
  }

  @Test
  void refusesAGuessThatGarblesTheText() {
    byte[] arabic =
        "مرحبا\nالسلام\nمتابعين\nمشاهدات\nرخيصة".getBytes(Charset.forName("windows-1256"));

    assertThatThrownBy(() -> TextFile.of(arabic)).hasMessageContaining("name its encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"spam\nsc\0am\nmore\n", "spam\nsca\0m\nmore!\n", "spam\nscams\0\nmore\n"})
  void aStrayNulIsNotUtf16(String text) {
    assertThatThrownBy(() -> TextFile.of(text.getBytes(UTF_8)))
        .hasMessageStartingWith("line 2: this is binary");
  }

  @Test
  void namesTheDamagedLineOfAUtf8File() {
    byte[] bytes = "кот\r\nпёс\r\ncaf?\r\n".getBytes(UTF_8);
    bytes[bytes.length - 3] = (byte) 0xE9;

    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> TextFile.of(bytes))
        .withMessageStartingWith("line 3: this is not valid UTF-8");
  }

  @Test
  void numbersLinesWhateverEndsThem() {
    assertThat(TextFile.of("a\r\n\rb\n\uFEFFc\u001A".getBytes(UTF_8)).lines())
        .extracting(TextFile.Line::number, TextFile.Line::text)
        .containsExactly(tuple(1, "a"), tuple(2, ""), tuple(3, "b"), tuple(4, "c"));
  }

  @Test
  void refusesWhatIsNotText() {
    Random random = new Random(1);
    for (int size = 512; size < 100_000; size *= 2) {
      byte[] noise = new byte[size];
      random.nextBytes(noise);
      assertThatThrownBy(() -> TextFile.of(noise)).isInstanceOf(BadFileException.class);
    }
    assertThatThrownBy(() -> TextFile.of(new byte[64])).hasMessageContaining("binary data");
    assertThatThrownBy(() -> TextFile.of("PK\3\4...".getBytes(UTF_8)))
        .hasMessageContaining("workbook");
    assertThatThrownBy(() -> TextFile.of("{\\rtf1 a}".getBytes(UTF_8))).hasMessageContaining("RTF");
  }

  @Test
  void refusesAHugeOrMissingFile(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.txt");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(3L << 30);
    }

    assertThatThrownBy(() -> TextFile.read(huge, null)).hasMessageContaining("larger than 16 MiB");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("absent"), null))
        .hasMessageStartingWith("there is no file");
  }

  @Test
  void refusesMoreLinesThanAnyListHas() {
    assertThat(TextFile.of("\n".repeat(500_000).getBytes(UTF_8)).lines().count())
        .isEqualTo(500_000);
    assertThatThrownBy(() -> TextFile.of("\r".repeat(500_001).getBytes(UTF_8)))
        .hasMessageContaining("500000 lines");
  }
}
