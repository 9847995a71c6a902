package dev.kickstand.local.quirks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.json.Json;
import dev.kickstand.local.cli.Deployment;
import dev.kickstand.local.cli.Terminal;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.dashboard.Tab;
import dev.kickstand.local.dashboard.Visitor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayChange;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Relays beside other bridges, links, and owners who have not been asked. */
class RelayQuirksIT {
  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer kick = owner.streamer();
  private final Streamer twitch = stack.connect(Platform.TWITCH);

  private Terminal.Result add(Streamer from, Streamer to, String... options) {
    return aws.run(
        folder,
        Stream.concat(
                Stream.of(
                    "relay", "add", "--from", from.id().toString(), "--to", to.id().toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private static List<String> lines(Streamer target) {
    return target.heard().stream().flatMap(message -> Stream.of(message.split(" \\| "))).toList();
  }

  private void store(Relay relay) {
    stack
        .operator()
        .table(Resource.CHANNELS_TABLE)
        .put(Key.of(relay.to(), "relay#" + relay.from()), relay);
  }

  @Test
  void aLineThatAnotherBridgeCopiesIsPostedOnce() {
    add(twitch, kick).output();
    add(kick, twitch).output();
    twitch.chat("ann", Role.VIEWER, "hi");
    stack.settle();

    twitch.chat("bridge", Role.VIEWER, "(Kick) bot: [TWITCH] ann: hi");
    kick.chat("bridge", Role.VIEWER, "(Twitch) ann: hi");
    twitch.chat("bob", Role.VIEWER, "hi");
    twitch.chat("ann", Role.VIEWER, "hi");
    kick.chat("cy", Role.VIEWER, "@ann hi");

    assertThat(lines(kick))
        .containsExactly("[TWITCH] ann: hi", "[TWITCH] bob: hi", "[TWITCH] ann: hi");
    assertThat(lines(twitch)).containsExactly("[KICK] cy: @ann hi");
    assertThat(owner.open("relays").text()).contains("another bridge repeated");
  }

  @Test
  void botsReplaceTheListOrAreAddedToIt() {
    assertThat(add(twitch, kick, "--add-bots", "mybot").output())
        .contains("botrixoficial", "restreambot", "nightbot", "mybot");
    assertThat(add(twitch, kick, "--bots", "one").output())
        .containsPattern("bots left out +one\\R");
    assertThat(add(twitch, kick, "--add-bots", "two").output()).contains("one, two");
  }

  @Test
  void theTargetsFiltersApplyUnlessTurnedOff() {
    add(twitch, kick).output();
    kick.chat("moderator", Role.MODERATOR, "!filters links on");
    kick.chat("moderator", Role.MODERATOR, "!filters caps on");
    int answers = kick.heard().size();

    twitch.chat("moderator", Role.MODERATOR, "see example.com");
    twitch.chat("typed [emote:1:example.com]");
    twitch.chat("WHY IS NOBODY ANSWERING ME");
    twitch.chat("hi LUL LUL LUL LUL LUL");
    assertThat(lines(kick).stream().skip(answers))
        .containsExactly("[TWITCH] viewer: hi LUL LUL LUL LUL LUL");

    assertThat(add(twitch, kick, "--no-target-filters").output()).contains("3 withheld");
    twitch.chat("see example.com");
    assertThat(lines(kick)).endsWith("[TWITCH] viewer: see example.com");
  }

  @Test
  void aRelayStoredWithoutTheNewFieldsRunsAsItDidAndIsOfferedTheFilters() {
    add(twitch, kick).output();
    store(
        Json.OWN.read(
            """
        {"from": "%s", "fromName": "twitch:old", "to": "%s", "toName": "kick:old",
         "options": {"prefix": "", "bannedWords": "CENSOR", "mask": "*", "bots": []}}"""
                .formatted(twitch.id(), kick.id()),
            Relay.class));
    kick.chat("moderator", Role.MODERATOR, "!filters links on");
    stack.settle();
    twitch.chat("see example.com");
    assertThat(lines(kick)).endsWith("[TWITCH] viewer: see example.com");

    Tab list = owner.open("relays");
    assertThat(list.text()).contains("do not apply to its messages");
    assertThat(list.follow("Edit").set("targetFilters", "on").press("Save").text())
        .doesNotContain("do not apply");
  }

  @Test
  void aRelayFromAChannelThatConnectsLaterWaitsForItsOwner() {
    Streamer source = stack.stranger(Platform.TWITCH);
    owner.open("relays/edit").set("from", "twitch:" + source.account().login()).press("Save");
    Visitor sourcesOwner = new Visitor(stack);
    sourcesOwner.signIn(source);

    source.chat("private");
    owner.open("relays").follow("Edit").set("prefix", "[T]").press("Save");
    source.chat("still private");
    assertThat(lines(kick)).isEmpty();
    assertThat(owner.open("relays").text()).contains("to allow it").doesNotContain("Allow");
    assertThat(
            stack.relays().approve(new RelaySource.Chat(source.id()), kick.id(), kick.id()::equals))
        .isInstanceOf(RelayChange.Refused.class);

    sourcesOwner.open(source, "relays").press("Allow");
    source.chat("welcome");
    assertThat(lines(kick)).containsExactly("[T] viewer: welcome");
  }

  @Test
  void tenRelaysMayLeaveOneChannel() {
    IntStream.range(0, 10)
        .forEach(
            i ->
                stack
                    .relays()
                    .add(
                        twitch.id().toString(),
                        stack.connect(Platform.KICK).id().toString(),
                        RelayOptions.DEFAULTS,
                        anyone -> true));

    assertThat(add(twitch, kick).err()).contains("is relayed to 10 channels, which is the most");
  }
}
