package dev.kickstand.local.quirks;

import static dev.kickstand.local.harness.AwsInterceptor.call;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.local.cli.Deployment;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.log.Metric;
import dev.kickstand.parking.Parking;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.CounterItem;
import dev.kickstand.store.Key;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Kick changes its key, and its key endpoint fails. */
class SigningKeyIT {
  private static final String KEY = "/public/v1/public-key";

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack(app());

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  private final Streamer streamer = stack.connect(Platform.KICK);

  private static App app() {
    App app = new App();
    app.on(Followed.class, "greet", (follow, channel) -> channel.say(follow.follower().name()))
        .needs(Permission.CHAT);
    return app;
  }

  /** Leaves the webhook knowing the present key, and free to ask for it again. */
  @BeforeEach
  void startSettled() {
    stack.clock.advance(Duration.ofMinutes(2));
    stack.run("ticker");
    stack.run("reconciler");
    assertThat(follow("first")).isEqualTo(200);
    stack.settle();
  }

  private int follow(String name) {
    return stack.deliver(Platform.KICK, signed(name));
  }

  private Simulator.SignedDelivery signed(String name) {
    return stack
        .kick()
        .sign(new Simulator.Trigger("follow", streamer.account(), name, Role.VIEWER, null));
  }

  private int forge(String name, int padding) {
    return stack.deliver(
        Platform.KICK,
        new Simulator.SignedDelivery(
            signed("another").headers(), signed(name).body() + " ".repeat(padding)));
  }

  private int fetches() {
    return stack.kick().faults().calls("GET", KEY);
  }

  private void endpointFails() {
    stack.kick().faults().always("GET", KEY, Fault.error(429, "Too Many Requests"));
  }

  private String doctor() {
    return aws.run(folder, "doctor").out();
  }

  @Test
  void deliveriesAreHeldWhileTheKeyCannotBeFetchedAndOnlyTheGenuineTakeEffect() {
    stack.kick().rotateKey();
    endpointFails();
    int before = fetches();
    long alarms = stack.metric(Metric.SIGNING_KEY_PROBLEMS);
    List<String> names = IntStream.range(0, 34).mapToObj(i -> "fan" + i).toList();

    assertThat(names.stream().map(this::follow)).containsOnly(202);
    assertThat(forge("forger", 0)).isEqualTo(202);
    assertThat(fetches() - before).isOne();
    assertThat(stack.metric(Metric.SIGNING_KEY_PROBLEMS)).isGreaterThan(alarms);

    // Past the time window, which must go by their arrival.
    stack.clock.advance(Duration.ofMinutes(30));
    assertThat(stack.run("ticker").problems())
        .containsExactly("deliveries held for the signing key: 35");
    assertThat(doctor())
        .contains(
            "FAULT    Held until the signing key can be fetched: 35 events",
            "FAULT    Kick's signing key cannot be fetched");
    assertThat(streamer.heard()).containsExactly("first");

    stack.kick().faults().clear();
    assertThat(stack.run("ticker").counts())
        .containsEntry("deliveries verified late", 34L)
        .containsEntry("forged deliveries discarded", 1L);
    assertThat(streamer.heard().stream().skip(1)).containsExactlyElementsOf(names);
    assertThat(doctor()).doesNotContainPattern("FAULT.*signing key");
  }

  @Test
  void instancesLearnOfAChangeFromTheReconcilerWithoutAskingKick() {
    stack.kick().rotateKey();
    stack.run("reconciler");
    endpointFails();
    int before = fetches();

    assertThat(follow("second")).isEqualTo(200);
    assertThat(stack.aws().during(() -> follow("third")))
        .filteredOn(each -> each.caller().equals("webhook"))
        .extracting(AwsCall::action)
        .containsExactly("SendMessage");
    assertThat(fetches()).isEqualTo(before);
    assertThat(stack.run("reconciler").problems())
        .singleElement()
        .asString()
        .contains("signing key", "429");
  }

  @Test
  void aChangeJustAfterAFetchLosesNothing() {
    assertThat(forge("forger", 0)).isEqualTo(401);
    assertThat(doctor()).doesNotContainPattern("FAULT.*signing key");
    stack.kick().rotateKey();

    assertThat(follow("second")).isEqualTo(401);
    stack.clock.advance(Duration.ofSeconds(61));
    stack.run("ticker");

    assertThat(streamer.heard()).containsExactly("first", "second");
  }

  @Test
  void aReplacedKeyHasTenMinutesAlsoAtAnInstanceThatHasNotMetItsSuccessor() {
    Simulator.SignedDelivery onItsWay = signed("second");
    stack.clock.advance(Duration.ofMinutes(11));
    Simulator.SignedDelivery withAStolenKey = signed("thief");
    stack.clock.advance(Duration.ofMinutes(-11));
    stack.kick().rotateKey();
    stack.run("reconciler");

    stack.clock.advance(Duration.ofMinutes(9));
    assertThat(stack.deliver(Platform.KICK, onItsWay)).isEqualTo(200);
    stack.clock.advance(Duration.ofMinutes(2));
    assertThat(stack.deliver(Platform.KICK, withAStolenKey)).isEqualTo(200);
    assertThat(follow("third")).isEqualTo(200);
    assertThat(stack.deliver(Platform.KICK, withAStolenKey)).isEqualTo(401);

    assertThat(streamer.heard()).containsExactly("first", "second", "third");
    assertThat(streamer.parked())
        .singleElement()
        .extracting(Parking.Listed::reason)
        .asString()
        .contains("no longer serves");
  }

  @Test
  void whatIsHeldIsBoundedInSizeTotalAndAge() {
    endpointFails();
    long lost = stack.metric(Metric.STORES_FAILED);
    assertThat(forge("large", 64 * 1024)).isEqualTo(503);

    long held =
        IntStream.range(0, 300)
            .map(i -> forge("forger", 60 * 1024))
            .takeWhile(status -> status == 202)
            .count();
    assertThat(held).as("of 80 KiB each in base64, within 20 MiB").isBetween(245L, 256L);
    assertThat(stack.metric(Metric.STORES_FAILED) - lost).isEqualTo(2);

    stack.clock.advance(Duration.ofHours(25));
    assertThat(stack.run("ticker").problems()).singleElement().asString().contains("given up");
    assertThat(forge("forger", 60 * 1024)).as("with room again").isEqualTo(202);
  }

  @Test
  void whatIsHeldIsBoundedInCountAndForgeriesTakeNoneOfItsRoom() {
    CounterItem totals =
        stack.operator().table(Resource.DEDUPE_TABLE).counterItem(new Key("unverified", "totals"));
    totals.change(Map.of("HELD#count", 9_999L, "REFUSED#count", 10_000L), Map.of(), List.of());
    assertThat(stack.aws().during(() -> forge("forger", 0)))
        .noneMatch(each -> each.body().contains("delivery#"));

    stack.clock.advance(Duration.ofSeconds(30));
    endpointFails();
    assertThat(List.of(forge("one", 0), forge("two", 0))).containsExactly(202, 503);
  }

  @Test
  void aHeldDeliveryOutlastsAFailingQueue() {
    stack.kick().rotateKey();
    endpointFails();
    assertThat(follow("second")).isEqualTo(202);
    stack.kick().faults().clear();
    stack.aws().always(call("ticker", "SendMessage"), AwsInterceptor.DOWN);
    assertThat(stack.run("ticker").problems()).isNotEmpty();

    stack.aws().clear();
    stack.run("ticker");

    assertThat(streamer.heard()).containsExactly("first", "second");
  }

  @Test
  void aDropsClaimIsAcknowledgedAndCounted() {
    long parked = stack.stores().parking().all().count();

    assertThat(stack.deliver(Platform.KICK, stack.kick().signClaim(streamer.account(), "campaign")))
        .isEqualTo(200);
    assertThat(
            stack.deliver(
                Platform.KICK, stack.kick().sign("drops.claimed", "{\"claim_id\":\"2\"}")))
        .isEqualTo(200);
    stack.settle();

    assertThat(aws.run(folder, "status").output()).contains("2 events naming no channel");
    assertThat(stack.stores().parking().all().count()).isEqualTo(parked);
  }
}
