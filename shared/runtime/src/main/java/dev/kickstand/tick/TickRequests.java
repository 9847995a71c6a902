package dev.kickstand.tick;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.util.Map;
import java.util.Optional;

/** The channels whose handlers have asked for a tick, live or not. */
public record TickRequests(Table table) {
  private static final String LIST = "ticks";

  record Request(ChannelId channel) implements Stored {
    @Override
    public Optional<Listing> listing() {
      return Optional.of(new Listing(LIST, channel.toString()));
    }
  }

  public void add(ChannelId channel) {
    table.put(Key.of(channel, "tick"), new Request(channel));
  }

  Map<ChannelId, Row<Request>> all() {
    return table
        .listed(LIST, Request.class)
        .collect(toMap(row -> row.value().channel(), row -> row));
  }

  /** A request that was made again meanwhile stays, for the next tick. */
  void markServed(Row<Request> request) {
    table.deleteUnchanged(request);
  }
}
