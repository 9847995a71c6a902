package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.local.ProjectFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What new and upgrade write, from this build's jars. .ci/project builds and runs the result. */
@DisabledOnOs(OS.WINDOWS)
@Tag("own-emulators")
class NewIT {
  @TempDir Path folder;
  private Terminal terminal;

  @BeforeEach
  void open() {
    terminal = new Terminal(folder, Clock.systemUTC());
  }

  @Test
  void makesASmallProjectThatCarriesOnlyKickstandsOwnJars() throws IOException {
    Path project = Files.createDirectory(folder.resolve("Ann's <Bot> 2"));

    assertThat(terminal.run("new", "Ann's <Bot> 2").output()).contains("mvn verify");

    assertThat(project.resolve("kickstand")).isExecutable();
    assertThat(project.resolve("pom.xml")).content().contains("<artifactId>ann-s-bot-2<");
    assertThat(names(project, ".java")).containsExactlyInAnyOrder("Hello.java", "HelloTest.java");
    assertThat(names(project, ".jar"))
        .anyMatch(name -> name.startsWith("kickstand-testkit"))
        .allMatch(name -> name.matches("kickstand-[a-z]+-[\\d.]+-\\p{XDigit}{12}\\.jar"));
    assertThat(files(project, ".xml"))
        .hasSize(3)
        .allSatisfy(
            pom ->
                assertThat(pom)
                    .content()
                    .doesNotContain("@", folder.toString(), ProjectFolder.path() + "/"));
  }

  @Test
  void anUpgradeReplacesKickstandsFilesAndKeepsTheUsers() throws IOException {
    terminal.run("new", "bot").output();
    Path project = folder.resolve("bot");
    String launcher = Files.readString(project.resolve("kickstand"));
    List<String> jars = names(project, ".jar");
    terminal.write("bot/kickstand", "an older launcher");
    terminal.write("bot/vendor/kickstand/repository/older.jar", "");
    terminal.write("bot/pom.xml", "mine");
    terminal.write("bot/samconfig.toml", "mine");

    terminal.run("upgrade", "bot").output();

    assertThat(project.resolve("kickstand")).isExecutable().hasContent(launcher);
    assertThat(names(project, ".jar")).isEqualTo(jars);
    assertThat(project.resolve("pom.xml")).hasContent("mine");
    assertThat(project.resolve("samconfig.toml")).hasContent("mine");
  }

  @Test
  void refusesWhatIsInUse() throws IOException {
    terminal.write(".notes", "mine");

    assertThat(terminal.run("new", ".").cause()).contains("is not empty");
    assertThat(terminal.run("new", ".notes").cause()).contains("is a file");
    assertThat(terminal.run("new", ".notes/bot").cause()).contains("is a file");
    assertThat(terminal.run("new", "a:b").cause()).contains("class path");
    assertThat(terminal.run("new", "100% bot").cause()).contains("'%'");
    assertThat(terminal.run("upgrade", ".").cause()).contains("is not a project");
    assertThat(names(folder, "")).containsExactly(".notes");
  }

  @Test
  void refusesAFolderInsideTheCheckoutEvenThroughALink() throws IOException {
    Path inside = ProjectFolder.path().resolve("local/target/my-bot");
    Files.createSymbolicLink(folder.resolve("link"), inside.getParent());

    assertThat(terminal.run("new", inside.toString()).cause()).contains("is inside Kickstand's");
    assertThat(terminal.run("new", "link/my-bot").cause()).contains("is inside Kickstand's");
    assertThat(inside).doesNotExist();
    Files.delete(folder.resolve("link")); // JUnit would warn of it.
  }

  private static List<String> names(Path folder, String ending) throws IOException {
    return files(folder, ending).stream().map(file -> file.getFileName().toString()).toList();
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    }
  }
}
