package dev.kickstand.local.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FunctionZipsTest {
  @TempDir Path folder;

  @BeforeEach
  void build() throws IOException {
    write(
        "target/kickstand/template.yaml",
        """
        Resources:
          WebhookFunction: {Type: AWS::Serverless::Function, Properties: {CodeUri: webhook.zip}}
          ProcessorFunction: {Type: AWS::Serverless::Function, Properties: {CodeUri: processor.zip}}
        """);
    write("target/kickstand/functions/webhook/libraries", "org/json");
    write(
        "target/kickstand/functions/processor/libraries",
        "dev/kickstand/kickstand-bot\norg/json\norg/utils");
    classpath(
        "target/kickstand",
        "dev/kickstand/kickstand-bot/1/kickstand-bot-1.jar",
        "org/json/1/json-1.jar",
        "org/utils/1/utils-1.jar",
        "org/emulator/1/emulator-1.jar");
    classpath(
        "target/features",
        "org/json/2/json-2.jar",
        "net/utils/1/utils-1.jar",
        "net/all/1/all-1.pom");
    write("target/features/jar/mine.jar", "mine");
    write("vendor/kickstand/parent.xml", "");
    pack();
  }

  @Test
  void aFunctionThatLoadsFeaturesGetsTheUsersJarAndLibraries() throws IOException {
    assertThat(entries("processor.zip"))
        .containsExactlyInAnyOrder(
            "lib/kickstand-bot-1.jar",
            "lib/mine.jar",
            "lib/json-2.jar",
            "lib/utils-1.jar",
            "lib/_utils-1.jar");
  }

  @Test
  void anyOtherStaysTheSameByteForByte() throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve("target/kickstand/webhook.zip"));
    write("target/features/jar/mine.jar", "edited");

    pack();

    assertThat(entries("webhook.zip")).containsExactly("lib/json-1.jar");
    assertThat(folder.resolve("target/kickstand/webhook.zip")).hasBinaryContent(before);
  }

  private void pack() {
    FunctionZips.packIn(folder);
  }

  private void classpath(String owner, String... jars) throws IOException {
    List<String> paths = new ArrayList<>();
    for (String jar : jars) {
      paths.add(write("repository/" + jar, jar).toString());
    }
    write(owner + "/classpath", String.join(File.pathSeparator, paths));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private List<String> entries(String name) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve("target/kickstand").resolve(name).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
