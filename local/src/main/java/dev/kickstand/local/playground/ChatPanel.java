package dev.kickstand.local.playground;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.Settings;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.server.Daemons;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The simulated streamer's channel on one platform: its chat, and what can be done to it. */
final class ChatPanel {
  private static final int LINES_KEPT = 100;

  /** Long enough to see the damage. The schedule would take up to five minutes. */
  private static final Duration RECONCILER_DELAY = Duration.ofSeconds(4);

  private final Deque<Line> lines = new ArrayDeque<>();
  private final AtomicBoolean spamWaveRunning = new AtomicBoolean();
  private final Simulator simulator;
  private final Runner runner;
  private final GrantStore grants;
  private final Function<ChannelId, Optional<Settings>> settings;
  private final SimulatorControls controls;
  private final User streamer;
  private final ChannelId channel;

  /** A line of chat, or without an author a remark of the playground's. */
  record Line(String id, String author, String text, boolean bot) {}

  /** What the page shows. */
  record View(
      Platform platform,
      String title,
      boolean connected,
      long subscriptions,
      List<Line> lines,
      List<String> deleted) {}

  ChatPanel(
      Simulator simulator,
      Runner runner,
      GrantStore grants,
      Function<ChannelId, Optional<Settings>> settings) {
    this.simulator = simulator;
    this.runner = runner;
    this.grants = grants;
    this.settings = settings;
    this.controls = SimulatorControls.of(simulator);
    this.streamer = simulator.defaultStreamer();
    this.channel = new ChannelId(simulator.platform(), streamer.id());
    simulator.onChat(
        line -> {
          if (line.channel().equals(channel)) {
            add(new Line(line.messageId(), line.author().name(), line.text(), line.postedByApp()));
          }
        });
  }

  View view() {
    boolean connected = grants.find(GrantId.of(channel)).filter(Grant::works).isPresent();
    List<Line> shown = snapshot();
    Set<String> deleted = Set.copyOf(controls.deletedMessages());
    return new View(
        channel.platform(),
        channel.platform().title(),
        connected,
        controls.subscriptions(channel),
        shown,
        shown.stream().map(Line::id).filter(deleted::contains).toList());
  }

  void perform(PlaygroundAction action) {
    action.check();
    switch (action.kind()) {
      case CHAT -> trigger("chat", action.user(), action.role(), action.text());
      case FOLLOW -> triggerViewerEvent("follow", action, "follows");
      case SUBSCRIBE -> triggerViewerEvent("subscribe", action, "subscribes");
      case GIFT -> triggerViewerEvent("gift", action, "gifts subscriptions");
      case TIP -> triggerViewerEvent(controls.tipEvent(), action, "tips");
      case REDEEM ->
          triggerViewerEvent(
              "redeem", action, "redeems a reward, which the bot answers if it has a rule for it");
      case ONLINE -> switchStream("online", "The stream starts.");
      case OFFLINE -> switchStream("offline", "The stream ends.");
      case SPAM_WAVE -> startSpamWave();
      case EXPIRE_TOKEN ->
          invalidateTokens(
              controls::expireToken,
              "The access token has expired. The bot meets a 401, refreshes it, and answers all the same.");
      case REVOKE_ACCESS ->
          invalidateTokens(
              controls::revokeTokens,
              "Every token is revoked. The connection ends, and the dashboard asks to reconnect.");
      case DROP_SUBSCRIPTIONS -> dropSubscriptions();
      case RECONNECT -> reconnect();
    }
  }

  private void triggerViewerEvent(String event, PlaygroundAction action, String verb) {
    addNote(action.user() + " " + verb + ".");
    trigger(event, action.user(), Role.VIEWER, null);
  }

  private void switchStream(String event, String announcement) {
    addNote(announcement);
    trigger(event, streamer.login(), Role.BROADCASTER, null);
  }

  /** The stack finds out only when it next uses the token, which !top does on both platforms. */
  private void invalidateTokens(Consumer<User> tokens, String explanation) {
    addNote(explanation);
    tokens.accept(streamer);
    trigger("chat", "moderator", Role.MODERATOR, "!top");
  }

  private void startSpamWave() {
    if (spamWaveRunning.getAndSet(true)) {
      throw new CommandException("A wave is under way already.");
    }
    SpamWave wave = new SpamWave(simulator, controls, () -> settings.apply(channel), this::addNote);
    Daemons.named("spam-wave")
        .newThread(
            () -> {
              try {
                wave.run();
              } catch (RuntimeException e) {
                addNote("The wave stopped: " + e.getMessage());
              } finally {
                spamWaveRunning.set(false);
              }
            })
        .start();
  }

  private void dropSubscriptions() {
    controls.dropSubscriptions(channel);
    addNote(
        "The platform has dropped the subscriptions, so the bot hears nothing. The reconciler runs in a moment.");
    CompletableFuture.delayedExecutor(RECONCILER_DELAY.toSeconds(), TimeUnit.SECONDS)
        .execute(() -> addNote("The reconciler ran: " + runner.run("reconciler") + "."));
  }

  private void reconnect() {
    int status = Browser.connect(runner.origin(), simulator, streamer);
    addNote(
        status < 400
            ? "The streamer has connected again."
            : "The streamer could not connect: status " + status + ".");
  }

  private void trigger(String event, String user, Role role, @Nullable String text) {
    if (simulator.trigger(new Simulator.Trigger(event, streamer, user, role, text)).isEmpty()) {
      addNote("That was not delivered, since the stack is not subscribed to it.");
    }
  }

  private void addNote(String text) {
    add(new Line(Ids.shortRandom(), "", text, false));
  }

  private synchronized void add(Line line) {
    lines.add(line);
    if (lines.size() > LINES_KEPT) {
      lines.remove();
    }
  }

  private synchronized List<Line> snapshot() {
    return List.copyOf(lines);
  }
}
