package dev.kickstand.local.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotEnvTest {
  private static final String PLAIN =
      "KICK_CLIENT_SECRET=s3#c=r3t\nALLOWED_CHANNELS=kick:ada, kick:1001\n";
  private static final Map<String, String> MEANT =
      Map.of("KICK_CLIENT_SECRET", "s3#c=r3t", "ALLOWED_CHANNELS", "kick:ada, kick:1001");

  @TempDir Path folder;

  static Stream<String> spellings() {
    return Stream.of(
        PLAIN,
        PLAIN.strip(),
        "\uFEFF" + PLAIN,
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        "# a comment\n\n" + PLAIN.replace("\n", "  # why\n"),
        "KICK_CLIENT_SECRET=older\n" + PLAIN,
        eachLine("export $1=$2"),
        eachLine("$1=\"$2\""),
        eachLine("$1='$2' # why"),
        eachLine("$1=“$2”"),
        eachLine(" \t$1 = $2\u00A0\u200B "),
        eachLine("\\$env:$1 = \"$2\""));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameHoweverItIsSpelt(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE"})
  void readsWhatPowerShellAndNotepadSave(String encoding) throws IOException {
    assertThat(read(PLAIN.replace("\n", "\r\n").getBytes(Charset.forName(encoding))))
        .isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hush", "hush==", "A=\"hush", "A='hush' more", "A: hush"})
  void namesABadLineWithoutQuotingIt(String line) {
    assertThatThrownBy(() -> read(("# fine\n" + line).getBytes(UTF_8)))
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("line 2")
        .message()
        .doesNotContainIgnoringCase("hush");
  }

  @Test
  void theExampleNamesEverySettingAndSetsNone() throws IOException {
    Path example = ProjectFolder.path().resolve(".env.example");
    assertThat(Files.readString(example)).contains(OperatorSettings.NAMES);
    assertThat(DotEnv.read(example).values()).containsOnly("");
  }

  private Map<String, String> read(byte[] bytes) throws IOException {
    return DotEnv.read(Files.write(folder.resolve(".env"), bytes));
  }

  private static String eachLine(String form) {
    return PLAIN.replaceAll("(?m)^(\\w+)=(.*)$", form);
  }
}
