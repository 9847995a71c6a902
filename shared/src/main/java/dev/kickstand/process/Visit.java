package dev.kickstand.process;

import dev.kickstand.channel.Activity;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.Settings;
import dev.kickstand.outbox.Echoes;
import dev.kickstand.outbox.OwnLines;
import dev.kickstand.work.Lazy;
import java.util.HashSet;
import java.util.Set;

/**
 * What one batch reads and counts for its channel: two reads and one write, however many events.
 */
public final class Visit {
  private final Settings settings;
  private final OwnLines ownLines;
  private final Activity activity;
  private final ChannelRecord channel;
  private final Lazy<Echoes> echoes;
  private final Set<String> types = new HashSet<>();

  private long events;
  private long viewerLines;

  public Visit(ChannelRecord channel, Settings settings, OwnLines ownLines, Activity activity) {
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
    boolean own = echoes.get().include(line);
    if (own) {
      ownLines.learnFrom(echoes.get(), line);
    }
    return own;
  }

  void count(Event event) {
    if (!(event instanceof Tick)) {
      types.add(event.origin().type());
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
