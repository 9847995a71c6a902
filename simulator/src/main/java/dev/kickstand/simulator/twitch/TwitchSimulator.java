package dev.kickstand.simulator.twitch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.PlatformSimulator;
import dev.kickstand.simulator.Store;
import dev.kickstand.simulator.WebhookClient;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Twitch on loopback: its OAuth host, Helix and EventSub.
 *
 * <p>For tests, {@link #faults} and {@link #quirks} make it misbehave, and {@link #grants}, {@link
 * #eventSub} and {@link #chat} show and change what it holds.
 */
public final class TwitchSimulator extends PlatformSimulator {
  private final DeveloperApp app = new DeveloperApp(this::stackOrigin);

  private final Quirks quirks = new Quirks();
  private final Chat chat = new Chat();

  private final Webhooks webhooks = new Webhooks(app, new WebhookClient(http));
  private final Clock clock;
  private final Store<TwitchState> store;
  private final Grants grants;
  private final EventSub eventSub;
  private final Triggers triggers;
  private final ChatRoutes chatRoutes;

  /** Starts serving. With a state file, accounts, tokens and subscriptions outlast a restart. */
  public TwitchSimulator(Clock clock, @Nullable Path stateFile) {
    super(Platform.TWITCH, DeveloperApp.CLIENT_ID, DeveloperApp.CLIENT_SECRET);
    this.clock = clock;
    store = new Store<>(stateFile, TwitchState.class, TwitchState::atFirstStart);
    grants = new Grants(store, clock);
    eventSub = new EventSub(store, webhooks, clock);
    triggers = new Triggers(chat, clock);

    Host oauth = new Host("/oauth2", store, grants, clock);
    ConsentRoutes consents = new ConsentRoutes(app);
    DeviceRoutes devices = new DeviceRoutes();
    consents.addTo(oauth);
    devices.addTo(oauth);
    new TokenRoutes(consents, devices, grants, quirks).addTo(oauth);

    Host helix = new Host("/helix", store, grants, clock);
    new SubscriptionRoutes(app, eventSub, quirks).addTo(helix);
    new ChannelRoutes(eventSub, quirks).addTo(helix);
    chatRoutes = new ChatRoutes(chat, eventSub, quirks);
    chatRoutes.addTo(helix);
    new ModerationRoutes(chat, eventSub).addTo(helix);
    new PollRoutes(eventSub).addTo(helix);
    new PredictionRoutes(eventSub).addTo(helix);
    new RewardRoutes(eventSub).addTo(helix);
    Categories.addTo(helix);
    CommunityRoutes.addTo(helix);
    ScheduleRoutes.addTo(helix);
    VideoRoutes.addTo(helix);

    serve(oauth::answer, helix::answer);
  }

  @Override
  public User defaultStreamer() {
    return account(TwitchState.STREAMER);
  }

  @Override
  public User account(String login) {
    return store.apply(state -> state.named(login).user());
  }

  /** Also takes the page of the device flow. */
  @Override
  public URI consent(URI consentPage, User account) {
    String userId = store.apply(state -> state.account(account).id);
    return submitConsent(consentPage, userId, !quirks.declinesConsent);
  }

  @Override
  public List<String> eventNames() {
    return EventKind.names();
  }

  /** The event does not happen: the channel does not go live, and chat does not show the line. */
  @Override
  public SignedDelivery sign(Trigger trigger) {
    Payload payload =
        store.apply(
            state ->
                Payloads.withMentions(triggers.generate(trigger, state, null).payload(), state));
    Subscription to =
        newestWebhook()
            .map(
                known ->
                    payload.sample(
                        known.target(), requireNonNull(known.secret()), known.createdAt()))
            .orElseGet(
                () ->
                    payload.sample(
                        "https://example.com/webhooks/twitch",
                        "no subscription has this secret",
                        clock.instant()));
    return Webhooks.sign(
        to,
        "notification",
        Wire.newId(),
        clock.instant().toString(),
        JsonObject.of("subscription", to.json()).and("event", payload.event()).toString());
  }

  /** Signs anything at all, with the secret of the stack's newest subscription. */
  public SignedDelivery sign(String body, String messageId, String timestamp) {
    return Webhooks.sign(
        newestWebhook()
            .orElseThrow(() -> new IllegalStateException("the stack has no subscription yet")),
        "notification",
        messageId,
        timestamp,
        body);
  }

  /**
   * A number as the text gives the gifts, months, Bits or raiders. The user {@code anonymous} gifts
   * and cheers anonymously. A status of 0 means that the webhook gave no answer.
   */
  @Override
  public List<Integer> trigger(Trigger trigger) {
    return fire(trigger, null, event -> {});
  }

  /** The same, with a chance to edit the event before it is sent. */
  public List<Integer> trigger(Trigger trigger, Consumer<ObjectNode> edit) {
    return fire(trigger, null, edit);
  }

  /** Has a chat line made with the reply button. */
  public List<Integer> reply(Trigger chatLine, ChatLine parent) {
    return fire(chatLine, parent, event -> {});
  }

  /** Posts to the stack's webhook, subscribed or not. Returns its status, or 0 for no answer. */
  public int deliver(SignedDelivery delivery) {
    return webhooks.post(app.webhook().toString(), delivery).status();
  }

  @Override
  public void onChat(Consumer<ChatLine> listener) {
    chat.listen(listener);
  }

  /** Starts a creator goal, which Helix has no call for. */
  public void addGoal(User channel, String type, String description, long current, long target) {
    JsonObject goal =
        JsonObject.of("id", Wire.newId())
            .and("broadcaster", channel)
            .and("type", type)
            .and("description", description)
            .and("current_amount", current)
            .and("target_amount", target)
            .and("created_at", clock.instant());
    store.change(state -> state.account(channel).goals.add(goal));
  }

  /** Gives an account a display name that differs from its login, as one in another script does. */
  public User rename(User account, String displayName) {
    store.change(state -> state.account(account).name = displayName);
    return new User(account.id(), account.login(), displayName);
  }

  /** Starts the IRC host, which the caller closes. It needs Java-WebSocket on the class path. */
  public IrcServer startIrc() {
    return new IrcServer(store, grants, chat, chatRoutes, clock);
  }

  public Quirks quirks() {
    return quirks;
  }

  public Grants grants() {
    return grants;
  }

  public EventSub eventSub() {
    return eventSub;
  }

  public Chat chat() {
    return chat;
  }

  @Override
  public void close() {
    super.close();
    eventSub.close();
  }

  private List<Integer> fire(
      Trigger trigger, @Nullable ChatLine parent, Consumer<ObjectNode> edit) {
    eventSub.awaitDeliveries();
    Triggers.GeneratedEvent generated =
        store.apply(
            state -> {
              Triggers.GeneratedEvent made = triggers.generate(trigger, state, parent);
              Payloads.withMentions(made.payload(), state);
              made.effect().run();
              return made;
            });
    edit.accept(generated.payload().event());
    if (generated.payload().kind() == EventKind.DISCONNECT) {
      eventSub.revoke(
          each -> each.names(trigger.channel().id()) && EventKind.named(each.type()).needsScope(),
          "authorization_revoked");
    }
    List<Integer> statuses = eventSub.publish(generated.payload());
    generated.followUps().forEach(eventSub::publish);
    return statuses;
  }

  private Optional<Subscription> newestWebhook() {
    return eventSub.all().stream()
        .filter(each -> app.hosts(each.target()))
        .reduce((older, newer) -> newer);
  }
}
