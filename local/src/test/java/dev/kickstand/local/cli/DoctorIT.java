package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Digests;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.Role;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.settings.SettingsEdit;
import dev.kickstand.local.settings.StackSecret;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Each test makes one mistake on a stack that is healthy without it. */
class DoctorIT {
  private static final String TOKEN = "/oauth/token";

  @Order(1)
  @RegisterExtension
  static final TestStack stack =
      new TestStack().with("TWITCH_CLIENT_ID", "").with("TWITCH_CLIENT_SECRET", "");

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;
  private final Streamer streamer = stack.connect(Platform.KICK);
  private final StackSecret secret = new StackSecret(stack.operator());
  private final String healthySettings = secret.text();

  @AfterEach
  void undo() {
    stack.kick().faults().clear();
    aws.quota = 1000;
    aws.parameters.clear();
    secret.write(healthySettings);
    stack.clock.advance(Duration.ofSeconds(301));
    stack.disconnector().disconnect(streamer.id());
  }

  @Test
  void passesAHealthyStack() {
    set("ALLOWED_CHANNELS", "kick:" + streamer.account().login());
    ping();
    assertThat(doctor().output())
        .contains(
            "Kick accepts the client id and secret",
            "/webhooks/kick answers",
            "No faults, 0 warnings");
  }

  @Test
  void timesAProbeThroughEachQueueAndPostsNothing() {
    int calls = stack.kick().faults().calls("POST", "/public/v1/chat");
    String report = doctor().output();

    assertThat(report)
        .containsPattern("from here to the processor in [\\d,]+ ms")
        .contains(
            "from the processor to the sender in", "from the processor to the effects worker in");
    assertThat(
            Pattern.compile("for 1,000 ms, it reached the .+ again in ([\\d,]+) ms")
                .matcher(report)
                .results()
                .map(each -> Long.parseLong(each.group(1).replace(",", ""))))
        .hasSize(3)
        .allMatch(millis -> millis >= 1000);
    stack.settle();
    assertThat(stack.kick().faults().calls("POST", "/public/v1/chat")).isEqualTo(calls);
    assertThat(stack.stores().ignoredEvents().counts()).isEmpty();
  }

  @Test
  void namesTheHopAtWhichAProbeIsLost() {
    AtomicReference<String> checksum = new AtomicReference<>();
    stack
        .aws()
        .always(
            AwsInterceptor.call("processor", "SendMessage")
                .and(
                    call -> {
                      checksum.set(
                          Digests.hex(
                              "MD5", call.json().path("MessageBody").asText().getBytes(UTF_8)));
                      return call.body().contains("OutboxQueue");
                    }),
            endpoint -> AwsCall.success(Map.of("MD5OfMessageBody", checksum.get())));
    // Time is up once the other two hops are through.
    AtomicInteger writes = new AtomicInteger();
    stack
        .aws()
        .always(
            call -> call.action().equals("PutItem") && call.body().contains("probe#"),
            endpoint -> {
              WebResponse written = endpoint.get();
              stack.clock.advance(Duration.ofSeconds(writes.incrementAndGet() == 4 ? 45 : 0));
              return written;
            });

    assertThat(faults())
        .contains(
            "FAULT    A probe did not reach the sender",
            "SenderSource",
            "to the effects worker in");
  }

  @Test
  void holdsTheWorkersAgainstTheAccountsQuota() {
    aws.quota = 10;
    assertThat(doctor().output()).contains("warning  The account may run 10", "L-B99A9384");

    aws.parameters.put("WorkerConcurrency", "4");
    assertThat(faults()).contains("the workers could take 12", "at 8 or less");
  }

  @Test
  void silenceIsAWarningAtFirstAndThenAFault() {
    assertThat(doctor().output()).contains("warning  Subscribed, but nothing has arrived yet");
    stack.clock.advance(Duration.ofMinutes(11));
    assertThat(faults())
        .contains(
            "FAULT    Subscribed, but nothing has arrived",
            "switch webhooks on",
            stack.uri("/webhooks/kick").toString(),
            "create the app's bot");
  }

  @Test
  void noticesOneSilentTypeAndALiveChannelThatFellSilent() {
    streamer.trigger("online", "viewer", Role.VIEWER, "Live now");
    stack.settle();
    assertThat(doctor().output()).contains("Other events arrive, but chat never has");
    ping();
    stack.clock.advance(Duration.ofMinutes(1));
    stack.run("ticker");
    stack.clock.advance(Duration.ofMinutes(30));
    assertThat(doctor().output())
        .contains("Live, but no chat has arrived for half an hour: " + streamer.id());
  }

  @Test
  void namesTheWebhookSwitchWhenKickHasDroppedEverything() {
    stack.kick().subscriptions().drop(streamer.id());
    assertThat(faults())
        .contains("Kick lists no subscription at all", "switch webhooks on", "run reconciler");
  }

  @Test
  void findsAWrongSecretThoughAStoredAppTokenStillWorks() {
    set("KICK_CLIENT_SECRET", "not-the-right-secret");
    assertThat(faults())
        .contains("Kick refuses the credentials", "KICK_CLIENT_SECRET")
        .doesNotContain("not-the-right-secret");
  }

  @Test
  void tellsTheFirewallAndAnOutageFromWrongCredentials() {
    stack.kick().faults().always("POST", TOKEN, Fault.cloudflare());
    stack.clock.advance(Duration.ofMinutes(80));
    stack.run("refresher");
    assertThat(faults())
        .contains("firewall blocks this machine", "firewall blocks the stack")
        .doesNotContain("refuses the credentials");
    stack.kick().faults().clear();
    stack.kick().faults().always("POST", TOKEN, Fault.error(404, "Not Found"));
    assertThat(faults())
        .contains("Kick did not answer properly")
        .doesNotContain("refuses the credentials");
  }

  @Test
  void namesTheQuotaAndAnAcknowledgementThatCameToNothing() {
    stack.kick().subscriptions().drop(streamer.id());
    stack.kick().quirks().subscriptionCap = 0;
    stack.run("reconciler");
    assertThat(faults()).contains("subscription limit reached", "Ask Kick to verify the app");
    stack.kick().quirks().reset();
    stack.kick().quirks().forgetsSubscriptions = true;
    stack.run("reconciler");
    assertThat(faults()).contains("accepted, but is not listed", "the fault is Kick's");
  }

  @Test
  void warnsOfDoubledSubscriptionsAndOfAnotherDeployments() {
    ChannelId other = stack.stranger(Platform.KICK).id();
    stack.kick().subscriptions().duplicate(streamer.id());
    stack.kick().subscriptions().add(other, "chat.message.sent");
    String report = doctor().out();
    stack.kick().subscriptions().drop(other);
    assertThat(report).contains("doubled: " + streamer.id(), "not this stack's: " + other);
  }

  @Test
  void findsAPublicUrlThatLeadsElsewhere() {
    WebResponse foreignSignIn =
        WebResponse.redirect(URI.create("http://localhost/oauth/authorize?state=foreign"));
    try (LoopbackServer other = new LoopbackServer(0, request -> foreignSignIn)) {
      set("PUBLIC_URL", other.origin().toString());
      assertThat(faults()).contains("PUBLIC_URL " + other.origin() + " leads to another stack");
    }
    try (LoopbackServer tunnel =
        new LoopbackServer(0, request -> WebResponse.text(502, "offline"))) {
      set("PUBLIC_URL", tunnel.origin().toString());
      assertThat(faults()).contains("does not start a sign-in", "answered 502", "unset PUBLIC_URL");
    }
  }

  @Test
  void findsAnEmptyOrStaleAllowList() {
    set("ALLOWED_CHANNELS", "");
    assertThat(faults()).contains("ALLOWED_CHANNELS is empty");
    stack.kick().account("two_words");
    set("ALLOWED_CHANNELS", "kick:long-gone, kick:two_words");
    assertThat(faults())
        .contains(
            "Kick does not know: kick:long-gone",
            "Write kick:two-words",
            "no longer in ALLOWED_CHANNELS: " + streamer.id());
  }

  @Test
  void findsABotAccountThatHasNotConnected() {
    Streamer bot = stack.stranger(Platform.KICK);
    set("KICK_BOT_ACCOUNT", bot.account().login());
    assertThat(faults()).contains("which has not connected", "/oauth/kick/authorize?role=bot");
    stack.clock.advance(Duration.ofSeconds(6));
    bot.signIn(AccountRole.BOT);
    assertThat(doctor().output())
        .contains("The bot account kick:" + bot.account().login() + " is connected");
  }

  @Test
  void findsAStalledRefresherAndThenAnEndedGrant() {
    stack.clock.advance(Duration.ofHours(3));
    assertThat(faults()).contains("The refresher is over an hour behind");
    stack.kick().faults().always("POST", TOKEN, Fault.json(400, "{\"error\":\"invalid_grant\"}"));
    stack.run("refresher");
    stack.kick().faults().clear();
    assertThat(faults())
        .contains(
            "The grant has ended: " + streamer.id(), stack.uri("/oauth/kick/authorize").toString());
  }

  @Test
  void findsAMisspeltNameInTheSecretAndAnEditThatNeverReachedIt() {
    set("WATCHED_CHANELS", "kick:1001");
    aws.terminal(folder).write(".env", "KICK_CLIENT_SECRET=a-newer-secret\n");
    assertThat(faults())
        .contains(
            "WATCHED_CHANELS is not a setting; it looks like WATCHED_CHANNELS",
            "other values than .env: KICK_CLIENT_SECRET")
        .doesNotContain("a-newer-secret");
  }

  @Test
  void checksTheSettingsWhenNoStackRuns() {
    Terminal terminal = aws.terminal(folder);
    terminal.variables.putAll(stack.kick().settings());
    terminal.write(".env", "ALLOWED_CHANNEL=kick:1001\n");
    Terminal.Result result = terminal.run("doctor", "--data", folder.toString());
    assertThat(result.cause()).isEqualTo("kickstand: doctor found 3 faults");
    assertThat(result.out())
        .contains(
            "no stack is running on",
            "it looks like ALLOWED_CHANNELS",
            "ALLOWED_CHANNELS is empty",
            "Kick accepts the client id");
  }

  private void set(String name, String value) {
    SettingsEdit edit = new SettingsEdit(secret.text());
    edit.set(name, value);
    secret.write(edit.json());
  }

  private void ping() {
    streamer.chat("!ping");
    stack.settle();
  }

  private Terminal.Result doctor() {
    return aws.run(folder, "doctor");
  }

  private String faults() {
    Terminal.Result result = doctor();
    assertThat(result.cause()).contains("doctor found");
    return result.out();
  }
}
