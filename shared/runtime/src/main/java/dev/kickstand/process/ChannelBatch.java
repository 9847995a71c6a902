package dev.kickstand.process;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.RecentChat;
import dev.kickstand.dispatch.PendingWrites;
import dev.kickstand.effect.EffectJournal;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.handler.Settings;
import dev.kickstand.log.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * What one batch reads, decides and counts for its channel. Events that trigger nothing cost two
 * reads and one write, however many.
 */
public final class ChannelBatch {

  private final ChannelStatistics statistics;
  private final RecentChatters chatters;
  private final Consumer<ChatMessage> relays;
  private final ChannelRecord channel;
  private final ChannelReads reads;
  private final Set<String> types = new HashSet<>();

  private final Set<String> names = new LinkedHashSet<>();
  private final StackChannelBackend backend;

  private final Log log;
  private final @Nullable RecentChat recentChat;
  private final List<RecentMessage> messages = new ArrayList<>();
  private long events;
  private long viewerLines;

  public ChannelBatch(
      ChannelRecord channel,
      Settings settings,
      ChannelReads reads,
      ChannelStatistics statistics,
      @Nullable RecentChat recentChat,
      RecentChatters chatters,
      Consumer<ChatMessage> relays,
      ProcessorDependencies dependencies) {
    this.relays = relays;
    this.channel = channel;

    this.statistics = statistics;
    this.chatters = chatters;
    this.recentChat = recentChat;
    this.reads = reads;
    this.backend =
        new StackChannelBackend(
            this,
            settings,
            new PendingWrites(
                channel.id(),
                new QueuedOutput(channel.id(), dependencies),
                dependencies.forDispatch()),
            new EffectJournal(dependencies.dedupe(), channel.id(), dependencies.clock()),
            dependencies);
    this.log = dependencies.log().with("channel", channel.id());
  }

  ChannelRecord channel() {
    return channel;
  }

  StackChannelBackend backend() {
    return backend;
  }

  /** Before the handlers run, so that they do not read what the event has outdated. */
  void forgetStreamIfChangedBy(Event event) {
    if (event instanceof StreamStarted
        || event instanceof StreamEnded
        || event instanceof StreamUpdated) {
      backend.dependencies().calls().cache().forgetStream(channel.id());
    }
  }

  RecentChatters chatters() {
    return chatters;
  }

  /** Those of earlier batches, at the cost of a read, and this one's. */
  Map<String, Instant> recentChatters() {
    Map<String, Instant> all = new TreeMap<>(statistics.chatters(channel.id()));
    names.forEach(name -> all.put(name, statistics.clock().instant()));
    return all;
  }

  /** That of earlier batches, at the cost of a query, and this one's. */
  List<RecentMessage> recentChat(Instant since) {
    if (recentChat == null) {
      return List.of();
    }
    Map<String, RecentMessage> byId = new LinkedHashMap<>();
    Stream.concat(recentChat.since(channel.id(), since), messages.stream())
        .filter(each -> !each.at().isBefore(since))
        .forEach(each -> byId.putIfAbsent(each.messageId(), each));
    return List.copyOf(byId.values());
  }

  ChannelReads reads() {
    return reads;
  }

  /** A fault that a retry cannot fix must not hold up the channel's moderation. */
  void relay(ChatMessage line, Log eventLog) {
    try {
      relays.accept(line);
    } catch (SdkException passing) {
      throw passing;
    } catch (RuntimeException e) {
      eventLog.error("the line was not relayed", e);
    }
  }

  void count(Event event) {
    if (!(event instanceof Tick)) {
      // Kick does not sign the type, so made-up ones must not each get a place in the statistics.
      String type = event.origin().type();
      types.add(
          event instanceof OtherEvent && !channel.coverage().managed().contains(type)
              ? "other"
              : type);
      events++;
    }
    if (event instanceof ChatMessage line) {
      chatters.add(line.sender());
      RecentChat.messageOf(line).ifPresent(messages::add);
      if (!line.fromOtherChannel() && !line.sender().name().isBlank()) {
        names.add(line.sender().name());
      }
      viewerLines += line.role() == Role.BROADCASTER ? 0 : 1;
    }
  }

  /** Stores all that the batch has decided and counted. */
  void end() {
    backend.writes().close(events > 0 ? List.of(this::storeStatistics) : List.of());
  }

  private void storeStatistics() {
    try {
      if (recentChat == null || messages.isEmpty()) {
        statistics.arrived(channel.id(), types, events, viewerLines, names);
      } else {
        recentChat.add(channel.id(), types, events, viewerLines, messages);
      }
      chatters.store();
    } catch (RuntimeException e) {
      log.warn("the batch's statistics were not stored", e);
    }
  }
}
