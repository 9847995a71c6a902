package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.dispatch.ChannelBackend;
import dev.kickstand.dispatch.ChannelPrefetch;
import dev.kickstand.dispatch.PendingWrites;
import dev.kickstand.effect.EffectJournal;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.connector.KickConnector;
import dev.kickstand.store.Key;
import dev.kickstand.store.Rows;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A channel as a stack's tables and the platforms have it. */
record StackChannelBackend(
    ChannelBatch batch,
    Settings settings,
    PendingWrites writes,
    EffectJournal penalties,
    ProcessorDependencies dependencies)
    implements ChannelBackend, ChannelPrefetch {
  @Override
  public ChannelId id() {
    return batch.channel().id();
  }

  @Override
  public User owner() {
    return batch.channel().owner();
  }

  @Override
  public boolean isActive() {
    return batch.channel().watched() || grant().isPresent();
  }

  @Override
  public boolean isConnected() {
    return batch.channel().connected();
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
  public Controls controls(Event event, Runnable beforeWaiting) {
    return new HandlerControls(event, batch, dependencies.calls(), beforeWaiting);
  }

  @Override
  public KickClient kick() {
    return KickConnector.client(id(), dependencies.calls().clientAccess(id()));
  }

  @Override
  public TwitchClient twitch() {
    return TwitchConnector.client(id(), dependencies.calls().clientAccess(id()));
  }

  @Override
  public Optional<URI> commandsPage() {
    URI stack = dependencies.calls().platforms().identity().publicUrl();
    return Optional.of(stack.resolve("/commands/" + id().platform().key() + "/" + id().userId()));
  }

  @Override
  public Map<String, Instant> recentChatters() {
    return batch.recentChatters();
  }

  @Override
  public List<RecentMessage> recentChat(Instant since) {
    return batch.recentChat(since);
  }

  @Override
  public void requestTick() {
    dependencies.ticks().add(id());
  }

  @Override
  public Optional<Instant> lastPenalty(String userId) {
    return penalties.lastPenalty(userId);
  }

  @Override
  public List<Runnable> pendingReads() {
    List<Runnable> reads = new ArrayList<>(batch.reads().pending());
    reads.add(this::grant);
    return reads;
  }

  @Override
  public Key penaltyKey(String userId) {
    return penalties.penalizedKey(userId);
  }

  @Override
  public void fillPenalties(Set<Key> keys, Rows rows) {
    penalties.fill(keys, rows);
  }

  private Optional<Grant> grant() {
    return isConnected() ? dependencies.grants().working(GrantId.of(id())) : Optional.empty();
  }
}
