package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.connector.KickConnector;
import dev.kickstand.log.Log;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** The channel as one attempt of one handler sees it. It keeps what that attempt said and noted. */
final class HandlerChannel implements Channel {
  private final Occasion occasion;
  private final String handler;
  private final Surroundings world;
  private final List<String> said = new ArrayList<>();
  private final List<History.Note> notes = new ArrayList<>();
  private @Nullable StoredMemory memory;
  private Map<String, String> earlierUpdates = Map.of();
  private boolean stopped;

  HandlerChannel(Occasion occasion, String handler, Surroundings world) {
    this.occasion = occasion;
    this.handler = handler;
    this.world = world;
  }

  @Override
  public ChannelId id() {
    return occasion.channel().id();
  }

  @Override
  public User owner() {
    return occasion.channel().owner();
  }

  @Override
  public Instant now() {
    return world.clock().instant();
  }

  @Override
  public void say(String text) {
    post(text, null);
  }

  @Override
  public void reply(String text) {
    post(text, occasion.event() instanceof ChatMessage line ? line.messageId() : null);
  }

  @Override
  public boolean can(Permission permission) {
    Set<String> needed = world.platforms().catalog(id().platform()).scopes(permission);
    return grant().filter(grant -> grant.scopes().containsAll(needed)).isPresent();
  }

  @Override
  public boolean hasScope(String scope) {
    return grant().filter(grant -> grant.scopes().contains(scope)).isPresent();
  }

  @Override
  public Controls controls() {
    return world.platforms().controls(id().platform(), owner());
  }

  @Override
  public KickClient kick() {
    return KickConnector.client(id(), world.platforms().access());
  }

  @Override
  public TwitchClient twitch() {
    return TwitchConnector.client(id(), world.platforms().access());
  }

  @Override
  public Optional<URI> commandsPage() {
    return Optional.of(
        world
            .platforms()
            .access()
            .publicUrl()
            .resolve("/commands/" + id().platform().key() + "/" + id().userId()));
  }

  @Override
  public Settings settings() {
    return occasion.settings();
  }

  @Override
  public Memory memory() {
    if (memory == null) {
      memory =
          new StoredMemory(
              world.memory(),
              id(),
              world.clock(),
              occasion.event().id() + "/" + handler,
              earlierUpdates);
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
    return occasion.channel().watched() || grant().isPresent();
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

  Log log() {
    return occasion.log().with("handler", handler);
  }

  /** History is for people to read, so failing to write it must not run the handler again. */
  void writeHistory() {
    if (!said.isEmpty() || !notes.isEmpty()) {
      try {
        world.history().add(id(), Gist.of(occasion.event()).entry(handler, said, notes));
      } catch (SdkException e) {
        log().warn("the history was not written", e);
      }
    }
  }

  private void post(String text, @Nullable String replyTo) {
    if (text.isBlank()) {
      return;
    }
    if (occasion.late() || !can(Permission.CHAT)) {
      log()
          .info(
              occasion.late()
                  ? "said nothing: the chat line is old"
                  : "said nothing: chat is not granted here");
      return;
    }
    String eventId = occasion.event().id();
    world
        .outbox()
        .post(
            Ids.of(eventId, handler, Integer.toString(said.size())), eventId, id(), text, replyTo);
    said.add(text);
  }

  private Optional<Grant> grant() {
    return occasion.channel().connected()
        ? world.grants().working(GrantId.of(id()))
        : Optional.empty();
  }
}
