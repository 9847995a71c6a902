package dev.kickstand.process;

import dev.kickstand.channel.Activity;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.Settings;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.Echoes;
import dev.kickstand.outbox.OwnLines;
import dev.kickstand.work.Lazy;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * What one batch reads and counts for its channel: two reads and one write, however many events.
 */
public final class Visit {
  private final Settings settings;
  private final OwnLines ownLines;
  private final Activity activity;
  private final Consumer<ChatMessage> relays;
  private final ChannelRecord channel;
  private final Lazy<Echoes> echoes;
  private final Set<String> types = new HashSet<>();

  private long events;
  private long viewerLines;

  public Visit(
      ChannelRecord channel,
      Settings settings,
      OwnLines ownLines,
      Activity activity,
      Consumer<ChatMessage> relays) {
    this.relays = relays;
    this.channel = channel;
    this.settings = settings;
    this.ownLines = ownLines;
    this.activity = activity;
    this.echoes = new Lazy<>(() -> ownLines.of(channel.id()));
  }

  ChannelRecord channel() {
    return channel;
  }

  /** One for the whole batch, so that an edit in chat applies to the next line. */
  Settings settings() {
    return settings;
  }

  boolean saidByTheBot(ChatMessage line) {
    return ownLines.recognise(echoes.get(), line);
  }

  /** A fault that a retry cannot mend must not hold up the channel's moderation. */
  void relay(ChatMessage line, Log log) {
    try {
      relays.accept(line);
    } catch (SdkException passing) {
      throw passing;
    } catch (RuntimeException e) {
      log.error("the line was not relayed", e);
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
    if (event instanceof ChatMessage line && line.role() != Role.BROADCASTER) {
      viewerLines++;
    }
  }

  void end() {
    if (events > 0) {
      activity.arrived(channel.id(), types, events, viewerLines);
    }
  }
}
