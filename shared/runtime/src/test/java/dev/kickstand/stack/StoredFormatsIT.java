package dev.kickstand.stack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.emulator.testing.TableDump;
import dev.kickstand.emulator.testing.TestCloud;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What a release has stored must open in every later one. The file holds tables that a stack wrote
 * in format 1. Add a file for a new format; never change this one.
 */
class StoredFormatsIT {
  private static final Path FILES =
      TestCloud.HOME.resolve("shared/runtime/src/test/resources/formats");
  private static final ChannelId CHANNEL = ChannelId.kick(1001);

  @RegisterExtension static final EmulatedStack stack = new EmulatedStack();

  @Test
  void formatOneOpensWhole() throws IOException {
    stack.clock.advance(
        Duration.between(stack.clock.instant(), Instant.parse("2026-12-19T00:00:00Z")));
    Map<String, String> names = stack.references();
    stack
        .instance()
        .aws()
        .secrets()
        .putSecretValue(
            put -> put.secretId(names.get("KeySecret")).secretString("the key of the fixture"));
    new TableDump(FILES.resolve("1-tables.jsonl")).load(names);

    GrantStore grants = new PlatformWiring(stack.invocation()).grantStore();
    ChannelRecord channel = stack.stores().channels().find(CHANNEL).orElseThrow();
    Grant grant = grants.find(GrantId.of(CHANNEL)).orElseThrow();

    assertThat(channel.connected()).isTrue();
    assertThat(grant.scopes()).contains("chat:write");
    assertThat(grants.open(grant.id(), grant.pair()).refreshToken()).hasSize(48);
    assertThat(stack.stores().settings(channel).get(SpeakerPreference.SETTING).streamer()).isTrue();
    assertThat(stack.stores().history().of(CHANNEL).findFirst().orElseThrow().said())
        .containsExactly("Deaths: 41");
    assertThat(stack.stores().statistics().of(CHANNEL).viewerLines()).isEqualTo(4);
    assertThat(new RelayWiring(stack.invocation()).relays().of(CHANNEL))
        .extracting(status -> status.relay().to().toString())
        .containsExactly("twitch:2001");
  }
}
