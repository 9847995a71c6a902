package dev.kickstand.simulator.twitch;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.simulator.ConnectorFixture;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The real connector against a fresh simulator, with a webhook that records its verdicts. */
final class TwitchFixture extends ConnectorFixture {
  static final ChannelId CHANNEL = ChannelId.parse("twitch:2001");
  static final String ID = CHANNEL.userId();

  static final String[] ALL_SCOPES =
      "bits:read channel:bot channel:manage:broadcast channel:manage:polls channel:manage:predictions channel:manage:raids channel:manage:redemptions channel:manage:schedule channel:manage:videos channel:moderate channel:read:goals channel:read:subscriptions clips:edit moderator:manage:announcements moderator:manage:banned_users moderator:manage:chat_messages moderator:read:followers user:bot user:read:chat user:write:chat"
          .split(" ", -1);

  final TwitchSimulator twitch;
  final TwitchConnector connector = new TwitchConnector();
  final User streamer;

  final List<VerifiedEvent> notices = new CopyOnWriteArrayList<>();

  volatile boolean webhookIsDown;
  volatile String stackKey = "key";
  URI publicUrl;

  private final String streamerToken;
  private final LoopbackServer webhook = new LoopbackServer(0, this::answer);
  private String appToken;

  TwitchFixture() {
    this(null);
  }

  TwitchFixture(Path stateFile) {
    twitch = new TwitchSimulator(clock, stateFile);
    publicUrl = webhook.origin();
    twitch.register(publicUrl);
    streamer = twitch.defaultStreamer();
    settings.putAll(twitch.settings());
    streamerToken = twitch.grants().accessToken(streamer, ALL_SCOPES);
  }

  URI redirect() {
    return publicUrl.resolve("/oauth/twitch/callback");
  }

  OAuthApi oauth() {
    return connector.oauth(context());
  }

  SubscriptionApi subscriptions() {
    return connector.subscriptions(context());
  }

  TwitchClient asStreamer() {
    return TwitchConnector.client(CHANNEL, context());
  }

  TwitchClient asApp() {
    return TwitchConnector.appClient(context());
  }

  String code(String... scopes) {
    URI back =
        twitch.consent(
            oauth().consentPage(redirect(), Set.of(scopes), "the-state", VERIFIER), streamer);
    return Params.parse(back.getRawQuery()).first("code").orElseThrow();
  }

  Tokens connect(String... scopes) {
    return oauth().exchange(code(scopes), redirect(), VERIFIER);
  }

  void subscribe(String... events) {
    assertThat(subscriptions().create(CHANNEL, topics(events))).isEmpty();
    twitch.eventSub().awaitDeliveries();
  }

  Set<Topic> topics(String... events) {
    return Arrays.stream(events)
        .map(name -> connector.catalog().topic(EventKind.named(name).type()))
        .collect(toSet());
  }

  Simulator.Trigger event(String name, String user, String text) {
    return new Simulator.Trigger(name, streamer, user, Role.VIEWER, text);
  }

  /** Makes an event happen, and returns it as a handler would get it. */
  Event fire(Simulator.Trigger trigger) {
    return fire(trigger, event -> {});
  }

  Event fire(Simulator.Trigger trigger, Consumer<ObjectNode> edit) {
    assertThat(twitch.trigger(trigger, edit)).containsExactly(200);
    return connector.catalog().decode(last());
  }

  VerifiedEvent last() {
    return notices.get(notices.size() - 1);
  }

  VerificationResult receive(Map<String, String> sent, String body) {
    return connector.receive(delivery(sent, body), context());
  }

  private WebResponse answer(LoopbackServer.Request request) {
    VerificationResult verdict =
        connector.receive(new Delivery(request.headers(), request.body()), context());
    if (webhookIsDown) {
      return WebResponse.text(503, "");
    }
    if (verdict instanceof VerificationResult.Genuine genuine) {
      notices.add(genuine.event());
      return WebResponse.text(200, "");
    }
    return verdict instanceof VerificationResult.Challenge challenge
        ? WebResponse.text(200, challenge.answer())
        : WebResponse.text(401, "");
  }

  @Override
  public TokenSource appToken(Platform platform) {
    if (appToken == null) {
      appToken = oauth().appToken().accessToken();
    }
    return TokenSource.of(appToken);
  }

  @Override
  public TokenSource channelToken(ChannelId channel) {
    return TokenSource.of(streamerToken);
  }

  @Override
  public URI publicUrl() {
    return publicUrl;
  }

  @Override
  public String secret(String purpose) {
    return Ids.sha256(stackKey + purpose);
  }

  @Override
  public void stop() {
    twitch.close();
    webhook.close();
  }
}
