package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Effects;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.connector.KickConnector;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.store.Format;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The channel as one attempt of one handler sees it. It keeps what that attempt said and noted. */
final class HandlerChannel implements Channel {
  private final DispatchContext context;
  private final Registration<?> handler;
  private final ProcessorDependencies dependencies;
  private final List<String> said = new ArrayList<>();
  private final List<History.Note> notes = new ArrayList<>();
  private @Nullable StoredMemory memory;
  private Map<String, String> earlierUpdates = Map.of();
  private Set<String> batchedKeys = Set.of();
  private final Effects effects;
  private boolean stopped;
  private boolean reachedOut;

  HandlerChannel(
      DispatchContext context, Registration<?> handler, ProcessorDependencies dependencies) {
    this.context = context;
    this.handler = handler;
    this.dependencies = dependencies;
    this.effects = new HandlerEffects(context, handler.name(), this::maySpeak);
  }

  @Override
  public ChannelId id() {
    return context.channelBatch().channel().id();
  }

  @Override
  public User owner() {
    return context.channelBatch().channel().owner();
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
    post(text, null, within);
  }

  @Override
  public void reply(String text) {
    reply(text, OutboxLine.LONGEST_LIFE);
  }

  @Override
  public void reply(String text, Duration within) {
    post(text, EventSummary.of(context.event()).messageId(), within);
  }

  @Override
  public boolean isLate() {
    return context.lateUnasked();
  }

  @Override
  public boolean can(Permission permission) {
    Set<String> needed =
        dependencies.calls().platforms().catalog(id().platform()).scopes(permission);
    return grant().filter(grant -> grant.scopes().containsAll(needed)).isPresent();
  }

  @Override
  public boolean hasScope(String scope) {
    return grant().filter(grant -> grant.scopes().contains(scope)).isPresent();
  }

  @Override
  public Controls controls() {
    return new HandlerControls(context, dependencies.calls(), this::reachOut);
  }

  @Override
  public Effects effects() {
    return effects;
  }

  @Override
  public KickClient kick() {
    reachOut();
    return KickConnector.client(id(), dependencies.calls().clientAccess(id()));
  }

  @Override
  public TwitchClient twitch() {
    reachOut();
    return TwitchConnector.client(id(), dependencies.calls().clientAccess(id()));
  }

  @Override
  public Optional<URI> commandsPage() {
    return Optional.of(
        dependencies
            .calls()
            .platforms()
            .context()
            .publicUrl()
            .resolve("/commands/" + id().platform().key() + "/" + id().userId()));
  }

  @Override
  public Settings settings() {
    return new HandlerSettings(context.channelBatch().settings(), this::reachOut);
  }

  @Override
  public Memory memory() {
    if (memory == null) {
      memory =
          new StoredMemory(
              dependencies.memory(),
              id(),
              dependencies.clock(),
              context.event().id() + "/" + handler.name(),
              earlierUpdates,
              new StoredMemory.Batching(writes().memory(), batchedKeys, this::reachOut));
    }
    return memory;
  }

  @Override
  public void stopHere() {
    stopped = true;
  }

  @Override
  public void requestTick() {
    dependencies.ticks().add(id());
  }

  @Override
  public void note(String action, Map<String, String> details) {
    notes.add(new History.Note(action, details));
    Log log = log();
    for (Map.Entry<String, String> detail : new TreeMap<>(details).entrySet()) {
      log = log.with(detail.getKey(), detail.getValue());
    }
    log.info(action);
  }

  /** False once the streamer's grant has ended, unless the channel is watched anyway. */
  boolean active() {
    return context.channelBatch().channel().watched() || grant().isPresent();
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
    return memory != null;
  }

  Log log() {
    return context.log().with("handler", handler.name());
  }

  Optional<History.Entry> history() {
    return said.isEmpty() && notes.isEmpty()
        ? Optional.empty()
        : Optional.of(EventSummary.of(context.event()).entry(handler.name(), said, notes));
  }

  private void post(String text, @Nullable String replyTo, Duration within) {
    if (text.isBlank() || !maySpeak()) {
      return;
    }
    String eventId = context.event().id();
    String id = Ids.of(eventId, handler.name(), Integer.toString(said.size()));
    String addressee = replyTo == null ? null : EventSummary.of(context.event()).name();
    writes()
        .add(
            new OutboxLine(
                Format.VERSION, id, eventId, id(), text, replyTo, addressee, now(), within));
    said.add(text);
    if (!handler.isBatched()) {
      reachOut();
    }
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
    return context.channelBatch().writes();
  }

  private Optional<Grant> grant() {
    return context.channelBatch().channel().connected()
        ? dependencies.grants().working(GrantId.of(id()))
        : Optional.empty();
  }
}
