package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.emulator.testing.TableDump;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The bot's half of the runtime's StoredFormatsIT: its settings in those tables must still give the
 * backup that the release exported. Add a file for a new format; never change this one.
 */
class StoredExportIT {
  private static final Path TABLES =
      ProjectFolder.path().resolve("shared/runtime/src/test/resources/formats/1-tables.jsonl");
  private static final Path EXPORT =
      ProjectFolder.path().resolve("local/src/test/resources/formats/1-export.json");
  private static final ChannelId CHANNEL = ChannelId.kick(1001);

  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  @Test
  void formatOneExportsTheSameBackup() throws IOException {
    stack.clock.advance(
        Duration.between(stack.clock.instant(), Instant.parse("2026-12-19T00:00:00Z")));
    new TableDump(TABLES).load(stack.runner().references());
    ChannelRecord channel = stack.stores().channels().find(CHANNEL).orElseThrow();

    String backup =
        Transfer.export(
            Handlers.app(), stack.stores().settings(channel), stack.stores().memory(CHANNEL));

    JsonNode exported = Json.OWN.tree(backup);
    JsonNode released = Json.OWN.tree(Files.readString(EXPORT));
    // What the release did not have comes with its default.
    ObjectNode settings = exported.withObjectProperty("settings");
    for (SettingDeclaration<?> declared : Handlers.app().settings().values()) {
      Setting<?> added = declared.setting();
      if (!released.path("settings").has(added.name()) && settings.has(added.name())) {
        assertThat(settings.remove(added.name()))
            .isEqualTo(Json.OWN.tree(Json.OWN.write(added.defaults())));
      }
    }
    ObjectNode command = settings.withObject("/commands/commands/0");
    assertThat(command.remove("keywords")).isEmpty();
    assertThat(command.remove("cost").asInt()).isZero();
    assertThat(exported).isEqualTo(released);
  }
}
