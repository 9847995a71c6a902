package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The stored relays. Each is a row of its target, and its source lists the target in a setting.
 * Settings are cached with the channel, so chat that is not relayed costs no read.
 */
public record RelayStore(
    Table table, Channels channels, Function<ChannelRecord, Settings> settings) {
  private static final String PREFIX = "relay#";
  private static final Setting<Targets> TARGETS =
      new Setting<>("relay-targets", Targets.class, new Targets(List.of()));

  /** Only a pointer: a target without a row has no relay. */
  private record Targets(List<ChannelId> channels) {}

  /** The relays from one platform. The index lags a little. */
  Stream<Relay> fromSite(String site) {
    return listed(site).map(Row::value);
  }

  Stream<Row<Relay>> listed(String site) {
    return table.listed(Relay.list(site), Relay.class);
  }

  Optional<Row<Relay>> find(RelaySource from, ChannelId to) {
    return table.get(key(from, to), Relay.class);
  }

  Stream<Row<Relay>> into(ChannelId target) {
    return table.under(Key.of(target, PREFIX), Relay.class);
  }

  Stream<Row<Relay>> outOf(ChannelId source, Settings ofSource) {
    return ofSource.get(TARGETS).channels().stream()
        .flatMap(target -> find(new RelaySource.Chat(source), target).stream());
  }

  Stream<Row<Relay>> outOf(RelaySource source) {
    return source instanceof RelaySource.Chat chat
        ? channels.find(chat.channel()).stream()
            .flatMap(found -> outOf(chat.channel(), settings.apply(found)))
        : listed(source.site()).filter(row -> row.value().from().equals(source));
  }

  /** The relays into a channel, and then those out of it. */
  Stream<Row<Relay>> intoAndOutOf(ChannelId channel) {
    return Stream.concat(into(channel), outOf(new RelaySource.Chat(channel)));
  }

  /** The pointer comes first, so that a failure midway leaves no relay that is listed but dead. */
  boolean add(Relay relay) {
    updateTargets(relay, targets -> targets.add(relay.to()));
    return table.swap(key(relay.from(), relay.to()), Optional.empty(), relay).isPresent();
  }

  boolean replace(Row<Relay> old, Relay changed) {
    return table.swap(old.key(), Optional.of(old), changed).isPresent();
  }

  Optional<Relay> approve(RelaySource from, ChannelId to) {
    return table.update(key(from, to), Relay.class, stored -> stored.map(Relay::approved));
  }

  void remove(Relay relay) {
    table.delete(key(relay.from(), relay.to()));
    updateTargets(relay, targets -> targets.remove(relay.to()));
  }

  private void updateTargets(Relay relay, Consumer<Set<ChannelId>> change) {
    if (relay.from() instanceof RelaySource.Chat source) {
      UnaryOperator<Targets> edit =
          old -> {
            Set<ChannelId> targets = new LinkedHashSet<>(old.channels());
            change.accept(targets);
            return new Targets(List.copyOf(targets));
          };
      channels
          .find(source.channel())
          .ifPresent(found -> settings.apply(found).update(TARGETS, edit));
    }
  }

  private static Key key(RelaySource from, ChannelId to) {
    return Key.of(to, PREFIX + from);
  }
}
