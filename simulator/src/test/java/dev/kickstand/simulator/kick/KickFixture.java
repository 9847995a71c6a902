package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.connector.KickConnector;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.signing.KeyHistoryStore;
import dev.kickstand.simulator.ConnectorFixture;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** The real connector against a fresh simulator, with a webhook that records its verdicts. */
final class KickFixture extends ConnectorFixture {
  static final ChannelId CHANNEL = ChannelId.kick(1001);

  final KickSimulator kick;
  final KickConnector connector = new KickConnector(KeyHistoryStore.NONE);
  final User streamer;

  final List<VerificationResult> verdicts = new CopyOnWriteArrayList<>();

  Set<String> scopes = ConsentRoutes.SCOPES;

  private final LoopbackServer webhook =
      new LoopbackServer(
          0,
          request -> {
            verdicts.add(
                connector.receive(new Delivery(request.headers(), request.body()), context()));
            return WebResponse.text(200, "");
          });

  KickFixture() {
    this(null);
  }

  KickFixture(Path stateFile) {
    kick = new KickSimulator(clock, stateFile);
    kick.register(webhook.origin());
    streamer = kick.defaultStreamer();
    settings.putAll(kick.settings());
  }

  /** A file that is Kick's and not ours, and so lies beside the checkout. Without it, skips. */
  static String outsideFile(String name) throws IOException {
    Path file = Path.of(System.getProperty("kickstand.home") + "/../shared", name);
    assumeTrue(Files.exists(file), name + " is absent");
    return Files.readString(file);
  }

  /** An error in Kick's own envelope, which carries the reason as its data. */
  static Fault error(int status, String reason) {
    return endpoint -> Wire.error(status, reason);
  }

  static long id(User account) {
    return Long.parseLong(account.id());
  }

  URI redirect() {
    return webhook.origin().resolve("/oauth/kick/callback");
  }

  OAuthApi oauth() {
    return connector.oauth(context());
  }

  String code(User account, String... scopes) {
    URI back =
        kick.consent(
            oauth().consentPage(redirect(), Set.of(scopes), "the-state", VERIFIER), account);
    return Params.parse(back.getRawQuery()).first("code").orElseThrow();
  }

  Tokens connect(User account, String... scopes) {
    return oauth().exchange(code(account, scopes), redirect(), VERIFIER);
  }

  KickClient asStreamer() {
    return KickConnector.client(CHANNEL, context());
  }

  /** Built as a library user builds it. */
  KickClient asApp() {
    return builder()
        .appCredentials(settings.get("KICK_CLIENT_ID"), settings.get("KICK_CLIENT_SECRET"))
        .build();
  }

  KickClient.Builder builder() {
    return KickClient.builder()
        .apiOrigin(URI.create(settings.get("KICK_API_URL")))
        .oauthOrigin(URI.create(settings.get("KICK_OAUTH_URL")));
  }

  void subscribeToAll() {
    assertThat(
            connector
                .subscriptions(context())
                .create(CHANNEL, connector.catalog().topics(Event.class)))
        .isEmpty();
  }

  Simulator.Trigger event(String name, String user, String text) {
    return new Simulator.Trigger(name, streamer, user, Role.VIEWER, text);
  }

  void goLive(User account) {
    kick.trigger(new Simulator.Trigger("online", account, "", Role.BROADCASTER, null));
  }

  /** Makes an event happen, and returns it as a handler would get it. */
  Event fire(Simulator.Trigger trigger) {
    assertThat(kick.trigger(trigger)).containsExactly(200);
    return decode(verdicts.get(verdicts.size() - 1));
  }

  Event decode(VerificationResult verdict) {
    return connector.catalog().decode(((VerificationResult.Genuine) verdict).event());
  }

  VerificationResult receive(Simulator.SignedDelivery signed) {
    return connector.receive(delivery(signed), context());
  }

  static Delivery delivery(Simulator.SignedDelivery signed) {
    return delivery(signed.headers(), signed.body());
  }

  @Override
  public TokenSource appToken(Platform platform) {
    return () -> oauth().appToken().accessToken();
  }

  @Override
  public TokenSource channelToken(ChannelId channel) {
    return TokenSource.of(
        kick.grants()
            .accessToken(new User(channel.userId(), "", ""), scopes.toArray(String[]::new)));
  }

  @Override
  public URI publicUrl() {
    return webhook.origin();
  }

  @Override
  public String secret(String purpose) {
    return Ids.sha256(purpose);
  }

  @Override
  public void stop() {
    kick.close();
    webhook.close();
  }
}
