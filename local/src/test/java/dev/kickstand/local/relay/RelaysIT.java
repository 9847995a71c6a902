package dev.kickstand.local.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.relay.RelayChange;
import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RelaysIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private final Streamer kick = stack.connect(Platform.KICK);
  private final Streamer twitch = stack.connect(Platform.TWITCH);
  private final Relays relays = stack.relays();

  private RelayChange add(Object from, Object to, Predicate<ChannelId> agreed) {
    return relays.add(from.toString(), to.toString(), RelayOptions.DEFAULTS, agreed);
  }

  private static Map<String, String> problems(RelayChange change) {
    return change instanceof RelayChange.Refused refused ? refused.problems() : Map.of();
  }

  private static RelayOptions prefixed(String prefix) {
    return new RelayOptions(prefix, RelayOptions.BannedWords.DROP, "#", List.of(), false);
  }

  @Test
  void bothEndsListARelayUntilEitherRemovesIt() {
    add("Kick:" + kick.account().login(), twitch.id(), anyone -> true);

    RelayStatus status = relays.of(twitch.id()).get(0);
    assertThat(status.relay().from()).isEqualTo(new RelaySource.Chat(kick.id()));
    assertThat(status.health().state()).isEqualTo(RelayHealth.State.RELAYING);
    assertThat(relays.of(kick.id())).containsExactly(status);
    assertThat(relays.all()).contains(status);
    assertThat(problems(add(kick.id(), twitch.id(), anyone -> true)).get("from"))
        .endsWith("already");

    assertThat(problems(relays.remove(status.relay().from(), twitch.id(), nobody -> false)))
        .containsKey("to");
    relays.remove(status.relay().from(), twitch.id(), kick.id()::equals);
    assertThat(relays.of(twitch.id())).isEmpty();
    assertThat(relays.of(kick.id())).isEmpty();
  }

  @Test
  void aStreamerSpeaksOnlyForTheirOwnChannels() {
    assertThat(problems(add(kick.id(), twitch.id(), kick.id()::equals))).containsOnlyKeys("to");
    assertThat(problems(add(kick.id(), twitch.id(), twitch.id()::equals))).containsOnlyKeys("from");
    assertThat(problems(add("youtube:@Some.One", twitch.id(), twitch.id()::equals))).isEmpty();
    assertThat(relays.of(twitch.id()).get(0).relay().fromName()).isEqualTo("youtube:@Some.One");
  }

  @Test
  void everyWrongFieldIsNamed() {
    RelayOptions wrong =
        new RelayOptions("!say", RelayOptions.BannedWords.CENSOR, "**", List.of("a\nb"), false);

    assertThat(problems(relays.add("youtube:short", "youtube:@me", wrong, anyone -> true)))
        .containsOnlyKeys("from", "to", "prefix", "mask", "bots");
    assertThat(problems(add("kick:nobody", "twitch:nobody", anyone -> true)))
        .containsEntry(
            "from",
            "kick:nobody is neither connected nor in WATCHED_CHANNELS, as the reconciler last read it")
        .containsEntry("to", "twitch:nobody has not connected, so nothing can be posted there");
    assertThat(problems(add("twitch:nobody", kick.id(), anyone -> true)))
        .containsEntry("from", "Twitch has no channel nobody");
    assertThat(problems(add(kick.id(), kick.id(), anyone -> true))).containsOnlyKeys("from");
  }

  @Test
  void anEditOfAStaleCopyIsRefused() {
    add(kick.id(), twitch.id(), anyone -> true);
    RelayStatus seen = relays.of(twitch.id()).get(0);
    RelaySource from = seen.relay().from();

    assertThat(
            problems(
                relays.edit(from, twitch.id(), seen.revision(), prefixed("K"), kick.id()::equals)))
        .containsKey("to");
    assertThat(
            problems(
                relays.edit(from, twitch.id(), seen.revision(), prefixed("A"), anyone -> true)))
        .isEmpty();
    assertThat(
            problems(
                relays.edit(from, twitch.id(), seen.revision(), prefixed("B"), anyone -> true)))
        .containsKey("revision");
    assertThat(relays.of(twitch.id()).get(0).relay().options()).isEqualTo(prefixed("A"));
  }

  @Test
  void disconnectingEndsBothDirectionsForGood() {
    add(kick.id(), twitch.id(), anyone -> true);
    add(twitch.id(), kick.id(), anyone -> true);

    stack.disconnector().disconnect(kick.id());
    kick.signIn(AccountRole.STREAMER);

    assertThat(relays.of(twitch.id())).isEmpty();
    assertThat(relays.of(kick.id())).isEmpty();
  }
}
