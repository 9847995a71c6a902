package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.twitch.Subscription;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Each test makes one mistake on a Twitch stack that is healthy without it. */
class TwitchDoctorIT {
  @Order(1)
  @RegisterExtension
  static final TestStack stack =
      new TestStack().with("KICK_CLIENT_ID", "").with("KICK_CLIENT_SECRET", "");

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  private final TwitchSimulator twitch = stack.twitch();
  private final Streamer streamer = stack.connect(Platform.TWITCH);

  @AfterEach
  void undo() {
    twitch.faults().clear();
    List.of("TWITCH_SECRET_LABELS", "TWITCH_EVENTSUB_URL", "PUBLIC_URL")
        .forEach(setting -> stack.configure(setting, ""));
    stack.disconnector().disconnect(streamer.id());
  }

  @Test
  void passesAHealthyStackAndSaysNothingOfKick() {
    assertThat(doctor())
        .contains(
            "Twitch accepts the client id and secret",
            "Twitch lists",
            "No faults, 1 warning",
            "ALLOWED_CHANNELS is *")
        .doesNotContain("Kick");
  }

  @Test
  void namesTwitchsStatusForWhatCannotDeliver() {
    twitch.eventSub().mark(any -> true, "webhook_callback_verification_failed");

    assertThat(doctor())
        .contains(
            "FAULT    Twitch lists subscriptions that cannot deliver: webhook_callback_verification_failed",
            "port 443");
  }

  @Test
  void followsARotationToItsEnd() {
    stack.configure("TWITCH_SECRET_LABELS", "2, 1");
    assertThat(doctor()).contains("still have an old secret");

    stack.run("reconciler");

    assertThat(doctor()).contains("Keep only the first label", "No faults");
  }

  @Test
  void findsALabelThatWasDroppedTooSoon() {
    stack.configure("TWITCH_SECRET_LABELS", "2");

    assertThat(doctor()).contains("a secret that this stack does not have");
  }

  @Test
  void warnsNearTheCostLimitAndOfDroppedLines() {
    twitch
        .eventSub()
        .add(
            new Subscription(
                "costly",
                "enabled",
                "stream.online",
                "1",
                Map.of("broadcaster_user_id", "7"),
                "https://other.example/hook",
                "their-secret",
                "",
                9000,
                stack.clock.instant()));
    twitch.faults().next(1, "POST", "/helix/chat/messages", Fault.error(403, "may not chat here"));
    streamer.chat("!ping");
    stack.settle();

    String report = doctor();
    twitch.eventSub().mark(each -> each.id().equals("costly"), "user_removed");

    assertThat(report)
        .containsPattern("cost 900\\d of 10000")
        .contains("may not chat here", "/mod");
  }

  @Test
  void looksForASocketsSubscriptionsUnderTheStreamersToken() {
    stack.configure("TWITCH_EVENTSUB_URL", "ws://127.0.0.1:1");
    assertThat(doctor()).contains("over a WebSocket", "Twitch has dropped subscriptions");
    ConnectorContext access = stack.platforms().context();
    twitch.eventSub().openSocket("session", frame -> {});

    for (Subscription hook : twitch.eventSub().all()) {
      if (hook.condition().containsValue(streamer.id().userId())) {
        TwitchConnector.client(streamer.id(), access)
            .subscriptions()
            .createOnSocket(hook.type(), hook.version(), hook.condition(), "session");
      }
    }

    assertThat(doctor()).contains("Twitch lists", "No faults");
  }

  private String doctor() {
    return aws.run(folder, "doctor").out();
  }
}
