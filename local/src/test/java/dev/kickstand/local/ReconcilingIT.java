package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.channel.History;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Followed;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.reconciler.ReconcilerFunction;
import dev.kickstand.simulator.Fault;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.work.JobReport;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReconcilingIT {
  private static final String SUBSCRIPTIONS = "/public/v1/events/subscriptions";
  private static final String CHAT = "chat.message.sent";
  private static final String FOLLOW = "channel.followed";

  @RegisterExtension static final TestStack stack = new TestStack(app());

  private final Streamer streamer = stack.connect(Platform.KICK);
  private final dev.kickstand.simulator.kick.Subscriptions kick = stack.kick().subscriptions();

  private static App app() {
    App app = new App();
    app.on(
        ChatMessage.class,
        "seen",
        (line, channel) -> {
          channel.note("seen", Map.of());
          channel.say("seen");
        });
    app.on(Followed.class, "follow", (follow, channel) -> channel.say("thanks"))
        .needs(Permission.CHAT);
    return app;
  }

  private List<String> types(Streamer of) {
    return kick.of(of.id()).stream().map(subscription -> subscription.type()).toList();
  }

  private static int calls(String method) {
    return stack.kick().faults().calls(method, SUBSCRIPTIONS);
  }

  @Test
  void onlyWhatTheHandlersNeedIsSubscribedToAndASoundStackIsLeftAlone() {
    stack.run("reconciler");
    int changes = calls("POST") + calls("DELETE");
    int listings = calls("GET");

    assertThat(stack.run("reconciler").counts()).containsOnlyKeys("checked");

    assertThat(types(streamer)).containsExactlyInAnyOrder(CHAT, FOLLOW);
    assertThat(calls("POST") + calls("DELETE")).isEqualTo(changes);
    assertThat(calls("GET")).isEqualTo(listings + 1);
  }

  @Test
  void droppedSubscriptionsComeBackAndDuplicatesGo() {
    kick.drop(streamer.id(), FOLLOW);
    kick.duplicate(streamer.id());

    stack.run("reconciler");

    assertThat(types(streamer)).containsExactlyInAnyOrder(CHAT, FOLLOW);
  }

  @Test
  void runsThatOverlapMakeNoDuplicates() {
    kick.drop(streamer.id());
    int before = calls("POST");

    Concurrently.run(3, () -> stack.run("reconciler"));

    assertThat(types(streamer)).containsExactlyInAnyOrder(CHAT, FOLLOW);
    assertThat(calls("POST")).isEqualTo(before + 1);
  }

  @Test
  void anErrorInsideA200IsSeen() {
    kick.drop(streamer.id());
    stack.kick().quirks().failingTypes = Set.of(FOLLOW);

    assertThat(stack.run("reconciler").problems())
        .singleElement()
        .asString()
        .contains(streamer.id().toString(), FOLLOW);
    assertThat(streamer.record().coverage().missing()).containsOnlyKeys(FOLLOW);

    stack.kick().quirks().reset();
    assertThat(stack.run("reconciler").problems()).isEmpty();
    assertThat(streamer.record().coverage().missing()).isEmpty();
  }

  @Test
  void repairsThatDoNotHoldAreBoundedAndTriedAgainLater() {
    kick.drop(streamer.id());
    stack.kick().quirks().forgetsSubscriptions = true;
    int before = calls("POST");

    IntStream.range(0, 6).forEach(run -> stack.run("reconciler"));

    assertThat(calls("POST") - before).isEqualTo(3);
    assertThat(streamer.record().coverage().degraded()).isTrue();

    stack.kick().quirks().reset();
    stack.clock.advance(Duration.ofMinutes(61));
    stack.run("reconciler");
    assertThat(types(streamer)).hasSize(2);
    assertThat(streamer.record().coverage().degraded()).isFalse();
  }

  @Test
  void theQuotaErrorIsKeptInKicksWords() {
    stack.kick().quirks().subscriptionCap = kick.all().size();

    Streamer late = stack.connect(Platform.KICK);

    assertThat(late.record().coverage().missing().get(CHAT))
        .contains("event subscription limit reached");
    stack.kick().quirks().reset();
    stack.run("reconciler");
    assertThat(types(late)).hasSize(2);
  }

  static Stream<Fault> failedListings() {
    return Stream.of(
        Fault.error(500, "oops"), Fault.html(403), Fault.html(200), Fault.json(200, "{}"));
  }

  @ParameterizedTest
  @MethodSource("failedListings")
  void aFailedListingChangesNothing(Fault fault) {
    kick.duplicate(streamer.id());
    int changes = calls("POST") + calls("DELETE");
    stack.kick().faults().always("GET", SUBSCRIPTIONS, fault);

    assertThat(stack.run("reconciler").problems()).isNotEmpty();

    assertThat(calls("POST") + calls("DELETE")).isEqualTo(changes);
    assertThat(streamer.record().coverage().missing()).isEmpty();
  }

  @Test
  void nothingOfAnyoneElsesIsTouched() {
    Streamer stranger = stack.stranger(Platform.KICK);
    kick.add(stranger.id(), CHAT);
    kick.add(stranger.id(), CHAT);
    kick.add(streamer.id(), "kicks.gifted");

    stack.run("reconciler");

    assertThat(types(stranger)).hasSize(2);
    assertThat(types(streamer)).contains("kicks.gifted");
  }

  @Test
  void aTypeThatNoHandlerNeedsAnyMoreGoes() {
    App smaller = new App();
    smaller.on(ChatMessage.class, "seen", (line, channel) -> {});

    new ConnectionWiring(stack.invocation(), smaller)
        .repairer()
        .fix(streamer.id(), new JobReport());

    assertThat(types(streamer)).containsExactly(CHAT);
  }

  @Test
  void whatADisconnectCouldNotDeleteIsDeletedLater() {
    stack.kick().faults().always("DELETE", SUBSCRIPTIONS, Fault.error(500, "oops"));
    assertThat(stack.disconnector().disconnect(streamer.id()).summary().problems()).hasSize(1);
    streamer.chat("still delivered");
    assertThat(streamer.heard()).isEmpty();

    stack.kick().faults().clear();
    stack.run("reconciler");

    assertThat(types(streamer)).isEmpty();
    assertThat(stack.kick().grants().hasLiveTokens(streamer.account())).isFalse();
  }

  @Test
  void aWatchedChannelIsReadButNotSpokenIn() {
    Streamer watched = stack.stranger(Platform.KICK);
    stack.configure("WATCHED_CHANNELS", "kick:" + watched.account().login() + ", no-such-channel");
    try {
      assertThat(stack.run("reconciler").problems())
          .singleElement()
          .asString()
          .contains("kick:no-such-channel");

      watched.chat("hello");

      assertThat(watched.heard()).isEmpty();
      assertThat(stack.stores().history().of(watched.id()))
          .extracting(History.Entry::text)
          .containsExactly("hello");
    } finally {
      stack.configure("WATCHED_CHANNELS", "");
    }
    stack.run("reconciler");
    assertThat(types(watched)).isEmpty();
  }

  @Test
  void aRunThatIsOutOfTimeIsCarriedOnByTheNext() {
    IntStream.range(0, 11).forEach(i -> stack.connect(Platform.KICK));
    stack.run("reconciler");
    List<ChannelId> all =
        kick.all().stream()
            .map(subscription -> subscription.channel())
            .distinct()
            .filter(id -> stack.stores().channels().find(id).isPresent())
            .toList();
    stack
        .kick()
        .faults()
        .always("POST", SUBSCRIPTIONS, Fault.error(503, "never fixed, so always first in line"));
    all.forEach(kick::drop);
    Set<String> visited = new HashSet<>();

    for (int run = 0; run < all.size() && visited.size() < all.size(); run++) {
      int listings = calls("GET");
      Deadline untilAChannelIsBegun =
          () -> Duration.ofSeconds(calls("GET") > listings + 1 ? 5 : 60);
      JobReport.Summary summary =
          new ReconcilerFunction(stack.operator(), stack.app())
              .run(new InvocationContext(stack.operator(), untilAChannelIsBegun))
              .summary();
      assertThat(summary.problems().size()).isLessThan(all.size());
      summary.problems().forEach(problem -> visited.add(problem.replaceFirst(": .*", "")));
    }

    assertThat(visited).hasSameSizeAs(all);
    stack.kick().faults().clear();
    stack.run("reconciler");
  }

  @Test
  void aTypeThatKeepsFailingDoesNotHoldUpAnother() {
    kick.drop(streamer.id(), FOLLOW);
    stack.kick().quirks().forgetsSubscriptions = true;
    IntStream.range(0, 3).forEach(run -> stack.run("reconciler"));
    stack.kick().quirks().reset();

    kick.drop(streamer.id());
    stack.run("reconciler");

    assertThat(types(streamer)).hasSize(1).doesNotContain(FOLLOW);
    stack.clock.advance(Duration.ofMinutes(61));
    assertThat(stack.run("reconciler").problems()).isEmpty();
  }

  @Test
  void aRetryAfterHoldsTheRepair() {
    kick.drop(streamer.id(), FOLLOW);
    stack
        .kick()
        .faults()
        .next(
            1, "POST", "/public/v1/events/subscriptions", Fault.retryAfter(Duration.ofMinutes(20)));
    int before = calls("POST");

    IntStream.range(0, 3).forEach(run -> stack.run("reconciler"));
    assertThat(calls("POST") - before).isEqualTo(1);

    stack.clock.advance(Duration.ofMinutes(20));
    assertThat(stack.run("reconciler").problems()).isEmpty();
  }
}
