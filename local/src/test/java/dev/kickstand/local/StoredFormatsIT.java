package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.transfer.Transfer;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.json.Json;
import dev.kickstand.local.cloud.AwsCall;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.outbox.SpeakerPreference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What a release has stored must open in every later one. The files are tables that a stack wrote
 * in format 1, and the backup that it exported. Add files for a new format; never change these.
 */
class StoredFormatsIT {
  private static final Path FILES =
      ProjectFolder.path().resolve("local/src/test/resources/formats");
  private static final ChannelId CHANNEL = ChannelId.kick(1001);

  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  @Test
  void formatOneOpensWhole() throws IOException {
    stack.clock.advance(
        Duration.between(stack.clock.instant(), Instant.parse("2026-12-19T00:00:00Z")));
    Map<String, String> names = stack.runner().references();
    stack
        .runner()
        .aws()
        .secrets()
        .putSecretValue(
            put -> put.secretId(names.get("KeySecret")).secretString("the key of the fixture"));
    for (String line : Files.readAllLines(FILES.resolve("1-tables.jsonl"))) {
      ObjectNode put = (ObjectNode) Json.OWN.tree(line);
      put.put("TableName", names.get(put.path("TableName").asText()));
      assertThat(
              stack
                  .aws()
                  .answer(new AwsCall("runner", "DynamoDB_20120810.PutItem", Json.OWN.write(put)))
                  .status())
          .isEqualTo(200);
    }

    ChannelRecord channel = stack.stores().channels().find(CHANNEL).orElseThrow();
    Grant grant = stack.grantStore().find(GrantId.of(CHANNEL)).orElseThrow();

    assertThat(channel.connected()).isTrue();
    assertThat(grant.scopes()).contains("chat:write");
    assertThat(stack.grantStore().open(grant.id(), grant.pair()).refreshToken()).hasSize(48);
    assertThat(stack.stores().settings(channel).get(SpeakerPreference.SETTING).streamer()).isTrue();
    String backup =
        Transfer.export(
            Handlers.app(), stack.stores().settings(channel), stack.stores().memory(CHANNEL));
    assertThat(Json.OWN.tree(backup))
        .isEqualTo(Json.OWN.tree(Files.readString(FILES.resolve("1-export.json"))));
    assertThat(stack.stores().history().of(CHANNEL).findFirst().orElseThrow().said())
        .containsExactly("Deaths: 41");
    assertThat(stack.stores().statistics().of(CHANNEL).viewerLines()).isEqualTo(4);
    assertThat(stack.relays().of(CHANNEL))
        .extracting(status -> status.relay().to().toString())
        .containsExactly("twitch:2001");
  }
}
