package dev.kickstand.simulator.kick;

import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.PlatformSimulator;
import dev.kickstand.simulator.Store;
import dev.kickstand.simulator.WebhookClient;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Kick on loopback: its OAuth host, its REST host and its webhooks.
 *
 * <p>For tests, {@link #faults} and {@link #quirks} make it misbehave, and {@link #grants}, {@link
 * #subscriptions} and {@link #chat} show and change what it holds.
 */
public final class KickSimulator extends PlatformSimulator {
  private final DeveloperApp app = new DeveloperApp(this::stackOrigin);

  private final Quirks quirks = new Quirks();
  private final Chat chat = new Chat();

  private final Clock clock;
  private final Store<KickState> store;
  private final Grants grants;
  private final Subscriptions subscriptions;
  private final Webhooks webhooks;
  private final Triggers triggers;

  /** Starts serving. With a state file, accounts, tokens and subscriptions outlast a restart. */
  public KickSimulator(Clock clock, @Nullable Path stateFile) {
    super(Platform.KICK, DeveloperApp.CLIENT_ID, DeveloperApp.CLIENT_SECRET);
    this.clock = clock;
    store = new Store<>(stateFile, KickState.class, KickState::atFirstStart);
    grants = new Grants(store, clock);
    subscriptions = new Subscriptions(store, clock);
    webhooks = new Webhooks(app, subscriptions, new WebhookClient(http), clock);
    triggers = new Triggers(chat, clock);

    Host oauth = new Host(store, grants);
    Host api = new Host(store, grants);
    ConsentRoutes consents = new ConsentRoutes(app, grants, quirks, clock);
    consents.addTo(oauth);
    new TokenRoutes(consents, grants, quirks).addTo(oauth, api);
    new SubscriptionRoutes(subscriptions, webhooks, quirks, clock).addTo(api);
    new ChannelRoutes(webhooks, quirks).addTo(api);
    new ChatRoutes(chat, webhooks, quirks, clock).addTo(api);
    new ModerationRoutes(chat, webhooks, clock).addTo(api);
    new RewardRoutes(quirks, clock).addTo(api);
    new RedemptionRoutes(webhooks, quirks).addTo(api);
    new LeaderboardRoutes(clock).addTo(api);
    new AdRoutes(clock).addTo(api);
    new DropRoutes(clock).addTo(api);
    CategoryRoutes.addTo(api);
    LivestreamRoutes.addTo(api);
    serve(oauth::answer, api::answer);
  }

  @Override
  public User defaultStreamer() {
    return store.apply(state -> state.account(KickState.STREAMER).user());
  }

  /** As on Kick, the account some_name gets the slug, and so the login, some-name. */
  @Override
  public User account(String login) {
    return store.apply(state -> state.account(login).user());
  }

  @Override
  public URI consent(URI consentPage, User account) {
    long userId = store.apply(state -> state.account(account).id);
    return submitConsent(consentPage, userId, !quirks.declinesConsent);
  }

  @Override
  public List<String> eventNames() {
    return EventKind.names();
  }

  /** The event does not happen: the channel does not go live, and chat does not show the line. */
  @Override
  public SignedDelivery sign(Trigger trigger) {
    Payload event = store.apply(state -> triggers.generate(trigger, state).payload());
    return sign(event.type(), event.body());
  }

  /** Signs any body under a new delivery id, at the clock's time. */
  public SignedDelivery sign(String type, String body) {
    return webhooks.sign(type, body, Ulids.at(clock.instant()));
  }

  /** Signs anything at all. */
  public SignedDelivery sign(String type, String body, String deliveryId, String timestamp) {
    return webhooks.sign(type, body, deliveryId, timestamp, Ulids.at(clock.instant()));
  }

  /**
   * For a gift or a renewal, a number as the text gives the gifts or the months. The user {@code
   * anonymous} gifts anonymously. A status of 0 means that the webhook gave no answer.
   */
  @Override
  public List<Integer> trigger(Trigger trigger) {
    return webhooks.publish(
        store.apply(
            state -> {
              Triggers.GeneratedEvent generated = triggers.generate(trigger, state);
              generated.effect().run();
              return generated.payload();
            }));
  }

  /** Posts to the registered webhook, subscribed or not. Returns its status, or 0 for no answer. */
  public int deliver(SignedDelivery delivery) {
    return webhooks.deliver(delivery);
  }

  @Override
  public void onChat(Consumer<ChatLine> listener) {
    chat.listen(listener);
  }

  /** Waits for the events that calls to the API have caused. */
  public void awaitDeliveries() {
    webhooks.awaitDeliveries();
  }

  /** From now until a restart, signs with a new key and serves that one. */
  public void rotateKey() {
    webhooks.rotateKey();
  }

  /** Gives an account another username and slug. Empty ones are those of an unfinished sign-up. */
  public void rename(User account, String username, String slug) {
    store.change(
        state -> {
          state.account(account).username = username;
          state.account(account).slug = slug;
        });
  }

  /** Has a viewer claim a reward in a Drops campaign, and returns the claim's id. */
  public String claimDrop(User viewer, String campaignId) {
    DropRoutes.Claim claim =
        DropRoutes.Claim.fresh(Long.parseLong(viewer.id()), campaignId, clock.instant());
    store.change(state -> state.claims.put(claim.claimId(), claim));
    return claim.claimId();
  }

  /** The webhook for a claim. It names no channel, and Kick documents no type for it. */
  public SignedDelivery signClaim(User viewer, String campaignId) {
    String body =
        Json.WIRE.write(
            JsonObject.of("claim_id", claimDrop(viewer, campaignId))
                .and("user_id", Long.parseLong(viewer.id()))
                .and("campaign_id", campaignId));
    Map<String, String> headers = new HashMap<>(sign("", body).headers());
    headers
        .keySet()
        .removeAll(Set.of("Kick-Event-Type", "Kick-Event-Version", "Kick-Event-Subscription-Id"));
    return new SignedDelivery(headers, body);
  }

  public Quirks quirks() {
    return quirks;
  }

  public Grants grants() {
    return grants;
  }

  public Subscriptions subscriptions() {
    return subscriptions;
  }

  public Chat chat() {
    return chat;
  }

  @Override
  public void close() {
    super.close();
    webhooks.close();
  }
}
