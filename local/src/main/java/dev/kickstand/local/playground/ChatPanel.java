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
  private static final Duration UNTIL_RECONCILER = Duration.ofSeconds(4);

  private final Deque<Line> lines = new ArrayDeque<>();
  private final AtomicBoolean flooding = new AtomicBoolean();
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

  void play(PlaygroundAction move) {
    move.check();
    switch (move.kind()) {
      case CHAT -> trigger("chat", move.user(), move.role(), move.text());
      case FOLLOW -> happen("follow", move, "follows");
      case SUBSCRIBE -> happen("subscribe", move, "subscribes");
      case GIFT -> happen("gift", move, "gifts subscriptions");
      case TIP -> happen(controls.tipEvent(), move, "tips");
      case REDEEM ->
          happen("redeem", move, "redeems a reward, which the bot answers if it has a rule for it");
      case ONLINE -> switchStream("online", "The stream starts.");
      case OFFLINE -> switchStream("offline", "The stream ends.");
      case SPAM_WAVE -> startSpamWave();
      case EXPIRE_TOKEN ->
          spoil(
              controls::expireToken,
              "The access token has expired. The bot meets a 401, refreshes it, and answers all the same.");
      case REVOKE_ACCESS ->
          spoil(
              controls::revokeTokens,
              "Every token is revoked. The grant ends, and the dashboard asks to reconnect.");
      case DROP_SUBSCRIPTIONS -> dropSubscriptions();
      case RECONNECT -> reconnect();
    }
  }

  private void happen(String event, PlaygroundAction move, String verb) {
    remark(move.user() + " " + verb + ".");
    trigger(event, move.user(), Role.VIEWER, null);
  }

  private void switchStream(String event, String news) {
    remark(news);
    trigger(event, streamer.login(), Role.BROADCASTER, null);
  }

  /** The stack finds out only when it next uses the token, which !top does on both platforms. */
  private void spoil(Consumer<User> tokens, String explanation) {
    remark(explanation);
    tokens.accept(streamer);
    trigger("chat", "moderator", Role.MODERATOR, "!top");
  }

  private void startSpamWave() {
    if (flooding.getAndSet(true)) {
      throw new CommandException("A wave is under way already.");
    }
    SpamWave wave = new SpamWave(simulator, controls, () -> settings.apply(channel), this::remark);
    Daemons.named("spam-wave")
        .newThread(
            () -> {
              try {
                wave.run();
              } catch (RuntimeException e) {
                remark("The wave stopped: " + e.getMessage());
              } finally {
                flooding.set(false);
              }
            })
        .start();
  }

  private void dropSubscriptions() {
    controls.dropSubscriptions(channel);
    remark(
        "The platform has dropped the subscriptions, so the bot hears nothing. The reconciler runs in a moment.");
    CompletableFuture.delayedExecutor(UNTIL_RECONCILER.toSeconds(), TimeUnit.SECONDS)
        .execute(() -> remark("The reconciler ran: " + runner.run("reconciler") + "."));
  }

  private void reconnect() {
    int status = Browser.connect(runner.origin(), simulator, streamer);
    remark(
        status < 400
            ? "The streamer has connected again."
            : "The streamer could not connect: status " + status + ".");
  }

  private void trigger(String event, String user, Role role, @Nullable String text) {
    if (simulator.trigger(new Simulator.Trigger(event, streamer, user, role, text)).isEmpty()) {
      remark("That was not delivered, since the stack is not subscribed to it.");
    }
  }

  private void remark(String text) {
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
