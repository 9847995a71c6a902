package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.DeferredMessage;
import dev.kickstand.handler.Effects;
import dev.kickstand.handler.Hooks;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.ledger.LedgerRows;
import dev.kickstand.ledger.StoredBalances;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.DeferredLine;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.store.Format;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The channel as one attempt of one handler sees it. It keeps what that attempt said and noted. */
public final class HandlerChannel implements Channel {
  private final DispatchContext context;
  private final ChannelBackend backend;
  private final Registration<?> handler;
  private final DispatchDependencies dependencies;
  private final List<String> said = new ArrayList<>();
  private final List<History.Note> notes = new ArrayList<>();
  private @Nullable StoredMemory memory;
  private final Map<Ledger, Balances> balances = new HashMap<>();
  private Map<String, String> earlierUpdates = Map.of();
  private Set<String> batchedKeys = Set.of();
  private final Effects effects;
  private final Overlay overlay;
  private final Hooks hooks;
  private int deferred;
  private boolean stopped;
  private boolean reachedOut;

  public HandlerChannel(
      DispatchContext context, Registration<?> handler, DispatchDependencies dependencies) {
    this.context = context;
    this.backend = context.channel();
    this.handler = handler;
    this.dependencies = dependencies;
    this.effects = new HandlerEffects(context, handler.name(), this::maySpeak);
    this.overlay = new HandlerOverlay(context, handler.name(), dependencies.clock());
    this.hooks = new HandlerHooks(context, handler.name(), dependencies.clock());
  }

  @Override
  public ChannelId id() {
    return backend.id();
  }

  @Override
  public User owner() {
    return backend.owner();
  }

  @Override
  public Instant now() {
    return dependencies.clock().instant();
  }

  @Override
  public void say(String text) {
    say(text, OutboxLine.LONGEST_LIFE);
  }

  @Override
  public void say(String text, Duration within) {
    post(text, false, within);
  }

  @Override
  public void reply(String text) {
    reply(text, OutboxLine.LONGEST_LIFE);
  }

  @Override
  public void reply(String text, Duration within) {
    post(text, true, within);
  }

  @Override
  public void sayDeferred(DeferredMessage message) {
    if (!maySpeak()) {
      return;
    }
    if (!SandboxCalls.admit(memory(), now())) {
      String why =
          "the channel has had its " + SandboxCalls.MOST + " scripts and fetches this minute";
      note("answer-dropped", Map.of("command", message.source(), "why", why));
      return;
    }
    EventSummary cause = EventSummary.of(context.event());
    OutboxLine blank = line("deferred " + deferred++, "", message.isReply(), DeferredLine.LIFETIME);
    writes()
        .output()
        .add(
            new DeferredLine(
                Format.VERSION, blank, message, cause.entry("sandbox", List.of(), List.of())));
    reachOut();
  }

  @Override
  public Map<String, Instant> recentChatters() {
    return backend.recentChatters();
  }

  @Override
  public List<RecentMessage> recentChat(Instant since) {
    return backend.recentChat(since);
  }

  @Override
  public boolean isLate() {
    return context.lateUnasked();
  }

  @Override
  public boolean can(Permission permission) {
    return backend.can(permission);
  }

  @Override
  public boolean hasScope(String scope) {
    return backend.hasScope(scope);
  }

  @Override
  public Controls controls() {
    return backend.controls(context.event(), this::reachOut);
  }

  @Override
  public Effects effects() {
    return effects;
  }

  @Override
  public Overlay overlay() {
    return overlay;
  }

  @Override
  public Hooks hooks() {
    return hooks;
  }

  @Override
  public KickClient kick() {
    reachOut();
    return backend.kick();
  }

  @Override
  public TwitchClient twitch() {
    reachOut();
    return backend.twitch();
  }

  @Override
  public Optional<URI> commandsPage() {
    return backend.commandsPage();
  }

  @Override
  public Settings settings() {
    return new HandlerSettings(backend.settings(), this::reachOut);
  }

  @Override
  public Memory memory() {
    if (memory == null) {
      memory =
          new StoredMemory(
              dependencies.memory(),
              id(),
              dependencies.clock(),
              context.runId() + "/" + handler.name(),
              earlierUpdates,
              new StoredMemory.Batching(writes().memory(), batchedKeys, this::reachOut),
              dependencies.listener());
    }
    return memory;
  }

  @Override
  public Balances balances(Ledger ledger) {
    return balances.computeIfAbsent(
        ledger,
        unused ->
            new StoredBalances(
                ledger,
                new LedgerRows(
                    dependencies.memory(),
                    id(),
                    ledger.name(),
                    dependencies.concurrently(),
                    dependencies.clock()),
                dependencies.rankings(),
                context.runId() + "/" + handler.name(),
                this::reachOut));
  }

  @Override
  public void stopHere() {
    stopped = true;
  }

  @Override
  public void requestTick() {
    backend.requestTick();
  }

  @Override
  public void note(String action, Map<String, String> details) {
    notes.add(new History.Note(action, details));
    dependencies.listener().noted(action, details);
    Log log = log();
    for (Map.Entry<String, String> detail : new TreeMap<>(details).entrySet()) {
      log = log.with(detail.getKey(), detail.getValue());
    }
    log.info(action);
  }

  void batch(Set<String> keys) {
    batchedKeys = keys;
    memory = null;
  }

  void resume(Map<String, String> journal) {
    earlierUpdates = journal;
    memory = null;
  }

  Map<String, String> journal() {
    return memory == null ? earlierUpdates : memory.journal();
  }

  boolean stopped() {
    return stopped;
  }

  /**
   * Whether it has waited for a platform, or has changed something that the batch cannot hold back.
   */
  boolean reachedOut() {
    return reachedOut;
  }

  /** Whether a filter has gone by more than the event and the settings. */
  boolean usedMemory() {
    return memory != null || !balances.isEmpty();
  }

  Log log() {
    return context.log().with("handler", handler.name());
  }

  Optional<History.Entry> history() {
    return said.isEmpty() && notes.isEmpty()
        ? Optional.empty()
        : Optional.of(EventSummary.of(context.event()).entry(handler.name(), said, notes));
  }

  private void post(String text, boolean isReply, Duration within) {
    if (text.isBlank() || !maySpeak()) {
      return;
    }
    writes().output().add(line(Integer.toString(said.size()), text, isReply, within), isReply);
    said.add(text);
    if (!handler.isBatched()) {
      reachOut();
    }
  }

  private OutboxLine line(String place, String text, boolean isReply, Duration within) {
    String eventId = context.event().id();
    String id = Ids.of(eventId, handler.name(), place);
    String replyTo = isReply ? EventSummary.of(context.event()).messageId() : null;
    String addressee = replyTo == null ? null : EventSummary.of(context.event()).name();
    return new OutboxLine(
        Format.VERSION, id, eventId, id(), text, replyTo, addressee, now(), within);
  }

  private boolean maySpeak() {
    if (context.late() || !can(Permission.CHAT)) {
      log()
          .info(
              context.late()
                  ? "said nothing: the chat line is old"
                  : "said nothing: chat is not granted here");
      return false;
    }
    return true;
  }

  private void reachOut() {
    reachedOut = true;
    writes().flush();
  }

  private PendingWrites writes() {
    return backend.writes();
  }
}
