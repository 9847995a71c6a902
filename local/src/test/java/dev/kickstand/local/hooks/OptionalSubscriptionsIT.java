package dev.kickstand.local.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.handler.Hook;
import dev.kickstand.handler.Overlay;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.NewHook;
import dev.kickstand.kick.KickBan;
import dev.kickstand.local.harness.Receiver;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.twitch.TwitchBan;
import dev.kickstand.twitch.TwitchMessageDeletion;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wave's bans and deletions come back as events only where something shows them. */
class OptionalSubscriptionsIT {
  private static final Receiver receiver = new Receiver();

  @RegisterExtension
  static final TestStack stack = new TestStack().with("PRIVATE_ORIGINS", receiver.origin());

  @AfterAll
  static void stop() {
    receiver.close();
  }

  private static Set<String> types(Streamer streamer) {
    stack.settle();
    return streamer.record().coverage().working();
  }

  @ParameterizedTest
  @CsvSource({"STANDARD, UserBanned", "DISCORD, " + Hook.MODERATION})
  void aHookSubscribesAtOnceAndUntilItIsRemoved(Hook.Format format, String event) {
    Streamer streamer = stack.connect(Platform.KICK);
    HookEditor editor = stack.stores().hookEditor(streamer.record());
    Set<String> before = types(streamer);
    assertThat(before).isNotEmpty().doesNotContain(KickBan.TYPE);

    HookEditor.Added added =
        (HookEditor.Added)
            editor.add(new NewHook(receiver.origin() + "/bans", format, List.of(event), ""));
    assertThat(types(streamer))
        .containsAll(before)
        .contains(KickBan.TYPE)
        .hasSize(before.size() + 1);

    editor.remove(added.entry().hook());
    stack.run("reconciler");
    assertThat(types(streamer)).isEqualTo(before);
  }

  @Test
  void theChatPageSubscribesUntilItHasBeenClosedForAMonth() {
    Streamer streamer = stack.connect(Platform.TWITCH);
    stack.stores().overlays().listen(streamer.record(), Overlay.View.ALERTS, "alerts");
    Set<String> before = types(streamer);
    assertThat(before).isNotEmpty().doesNotContain(TwitchBan.TYPE, TwitchMessageDeletion.TYPE);

    stack.stores().overlays().listen(streamer.record(), Overlay.View.CHAT, "chat");
    assertThat(types(streamer)).contains(TwitchBan.TYPE, TwitchMessageDeletion.TYPE);

    stack.clock.advance(Duration.ofDays(29));
    stack.run("reconciler");
    assertThat(types(streamer)).contains(TwitchBan.TYPE, TwitchMessageDeletion.TYPE);

    stack.clock.advance(Duration.ofDays(2));
    stack.run("reconciler");
    assertThat(types(streamer)).isEqualTo(before);
  }
}
