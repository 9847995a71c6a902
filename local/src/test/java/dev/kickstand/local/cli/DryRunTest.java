package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The imports with no stack at all. */
class DryRunTest {
  @TempDir Path folder;
  private Terminal terminal;

  @BeforeEach
  void openTerminal() {
    terminal = new Terminal(folder, Clock.systemUTC());
  }

  @Test
  void standardOutputHoldsTheWordsAndNothingElse() {
    Terminal.Result result =
        dryRun(
            "words",
            "\uFEFF# a comment\r\nturnip\r\n\r\nbuy now\r\nturnip\r\n"
                .getBytes(StandardCharsets.UTF_16LE));
    assertThat(result.output().lines()).containsExactly("turnip", "buy now");
    assertThat(result.err()).contains("2 banned words", "1 duplicate");
  }

  @Test
  void whatIsLeftOutGoesToStandardError() {
    Terminal.Result result =
        dryRun("commands", "!addcom !hi Hello\n!addcom !sky $(weather Oslo)\n".getBytes(UTF_8));
    assertThat(result.output().lines()).singleElement().asString().contains("!hi", "Hello");
    assertThat(result.err()).contains("line 2", "weather", "leaving out 1 command");
  }

  @Test
  void aNamedEncodingIsNotGuessedAt() {
    byte[] file = "репа\n".getBytes(Charset.forName("KOI8-R"));
    Terminal.Result result =
        terminal.run(
            "import", "words", terminal.write("list", file), "--dry-run", "--encoding", "koi8-r");
    assertThat(result.output().lines()).containsExactly("репа");
    assertThat(result.err()).doesNotContain("warning");
    assertThat(
            terminal.run("import", "words", "list", "--dry-run", "--encoding", "klingon").cause())
        .contains("--encoding 'klingon'");
  }

  @Test
  void aBadFileIsNamedAndPrintsNoEntry() {
    Terminal.Result result = dryRun("words", "turnip\n~/(/\n".getBytes(UTF_8));
    assertThat(result.cause()).contains("input.txt: line 2");
    assertThat(result.out()).isEmpty();
    assertThat(terminal.run("import", "commands", "absent.json", "--dry-run").cause())
        .contains("there is no file");
    assertThat(terminal.run("import").cause()).contains("import --help");
  }

  private Terminal.Result dryRun(String kind, byte[] file) {
    return terminal.run("import", kind, terminal.write("input.txt", file), "--dry-run");
  }
}
