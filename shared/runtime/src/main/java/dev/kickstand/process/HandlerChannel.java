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
import dev.kickstand.outbox.Line;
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
  private final Occasion occasion;
  private final Registration<?> handler;
  private final Surroundings world;
  private final List<String> said = new ArrayList<>();
  private final List<History.Note> notes = new ArrayList<>();
  private @Nullable StoredMemory memory;
  private Map<String, String> earlierUpdates = Map.of();
  private Set<String> batchedKeys = Set.of();
  private final Effects effects;
  private boolean stopped;
  private boolean reachedOut;

  HandlerChannel(Occasion occasion, Registration<?> handler, Surroundings world) {
    this.occasion = occasion;
    this.handler = handler;
    this.world = world;
    this.effects = new HandlerEffects(occasion, handler.name(), this::maySpeak);
  }

  @Override
  public ChannelId id() {
    return occasion.visit().channel().id();
  }

  @Override
  public User owner() {
    return occasion.visit().channel().owner();
  }

  @Override
  public Instant now() {
    return world.clock().instant();
  }

  @Override
  public void say(String text) {
    say(text, Line.LONGEST_LIFE);
  }

  @Override
  public void say(String text, Duration within) {
    post(text, null, within);
  }

  @Override
  public void reply(String text) {
    reply(text, Line.LONGEST_LIFE);
  }

  @Override
  public void reply(String text, Duration within) {
    post(text, Gist.of(occasion.event()).messageId(), within);
  }

  @Override
  public boolean isLate() {
    return occasion.lateUnasked();
  }

  @Override
  public boolean can(Permission permission) {
    Set<String> needed = world.calls().platforms().catalog(id().platform()).scopes(permission);
    return grant().filter(grant -> grant.scopes().containsAll(needed)).isPresent();
  }

  @Override
  public boolean hasScope(String scope) {
    return grant().filter(grant -> grant.scopes().contains(scope)).isPresent();
  }

  @Override
  public Controls controls() {
    return new HandlerControls(occasion, world.calls(), this::reachOut);
  }

  @Override
  public Effects effects() {
    return effects;
  }

  @Override
  public KickClient kick() {
    reachOut();
    return KickConnector.client(id(), world.calls().clientAccess(id()));
  }

  @Override
  public TwitchClient twitch() {
    reachOut();
    return TwitchConnector.client(id(), world.calls().clientAccess(id()));
  }

  @Override
  public Optional<URI> commandsPage() {
    return Optional.of(
        world
            .calls()
            .platforms()
            .access()
            .publicUrl()
            .resolve("/commands/" + id().platform().key() + "/" + id().userId()));
  }

  @Override
  public Settings settings() {
    return new HandlerSettings(occasion.visit().settings(), this::reachOut);
  }

  @Override
  public Memory memory() {
    if (memory == null) {
      memory =
          new StoredMemory(
              world.memory(),
              id(),
              world.clock(),
              occasion.event().id() + "/" + handler.name(),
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
    world.ticks().add(id());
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
    return occasion.visit().channel().watched() || grant().isPresent();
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
    return occasion.log().with("handler", handler.name());
  }

  Optional<History.Entry> history() {
    return said.isEmpty() && notes.isEmpty()
        ? Optional.empty()
        : Optional.of(Gist.of(occasion.event()).entry(handler.name(), said, notes));
  }

  private void post(String text, @Nullable String replyTo, Duration within) {
    if (text.isBlank() || !maySpeak()) {
      return;
    }
    String eventId = occasion.event().id();
    String id = Ids.of(eventId, handler.name(), Integer.toString(said.size()));
    String addressee = replyTo == null ? null : Gist.of(occasion.event()).name();
    writes()
        .add(new Line(Format.VERSION, id, eventId, id(), text, replyTo, addressee, now(), within));
    said.add(text);
    if (!handler.isBatched()) {
      reachOut();
    }
  }

  private boolean maySpeak() {
    if (occasion.late() || !can(Permission.CHAT)) {
      log()
          .info(
              occasion.late()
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
    return occasion.visit().writes();
  }

  private Optional<Grant> grant() {
    return occasion.visit().channel().connected()
        ? world.grants().working(GrantId.of(id()))
        : Optional.empty();
  }
}
