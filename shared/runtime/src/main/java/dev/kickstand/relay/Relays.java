package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.event.User;
import dev.kickstand.store.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists and changes relays, for the command line and the dashboard.
 *
 * <p>Each change is told which channels' owners have agreed to it: all of them for the operator,
 * and their own for a signed-in streamer. Adding takes the target's owner, and the source's: at
 * once if it has connected, and otherwise when it does. Editing takes the target's. Either can
 * remove.
 */
public record Relays(
    RelayStore store,
    RelayCounts counts,
    RelayEndResolver ends,
    RelayHealthCheck healthCheck,
    Channels channels) {
  /** They all share the target's one chat limit. */
  static final int MAX_INTO_ONE_CHANNEL = 10;

  /** Each costs the source's own events a call to the queue. */
  static final int MAX_OUT_OF_ONE_CHANNEL = 10;

  private static final String NOT_AGREED = "its owner has not agreed to this";

  /** The relays into a channel, and then those out of it. */
  public List<RelayStatus> of(ChannelId channel) {
    return store.intoAndOutOf(channel).map(this::status).toList();
  }

  /** Every relay of the stack, by source. */
  public List<RelayStatus> all() {
    return Stream.concat(
            Stream.of(Platform.values()).map(Platform::key), Stream.of(RelaySource.YouTube.SITE))
        .flatMap(store::listed)
        .map(this::status)
        .toList();
  }

  /** Takes both ends as people type them: {@code kick:some-slug}, {@code youtube:@handle}. */
  public RelayChange add(
      String from, String to, RelayOptions options, Predicate<ChannelId> agreed) {
    return check(from, to, options, agreed, this::add);
  }

  /** The revision is the one that the editor saw, so that nobody's edit is overwritten unseen. */
  public RelayChange edit(
      RelaySource from,
      ChannelId to,
      String revision,
      RelayOptions options,
      Predicate<ChannelId> agreed) {
    if (!agreed.test(to)) {
      return new RelayChange.Refused("to", NOT_AGREED);
    }
    if (!options.problems().isEmpty()) {
      return new RelayChange.Refused(options.problems());
    }
    Optional<Row<Relay>> row = store.find(from, to);
    if (row.isEmpty()) {
      return missing(to);
    }
    Relay changed =
        (owns(from, agreed) ? row.get().value().approved() : row.get().value()).with(options);
    return row.get().revision().equals(revision) && store.replace(row.get(), changed)
        ? new RelayChange.Made(changed)
        : new RelayChange.Refused("revision", "someone else has changed this relay meanwhile");
  }

  /** Lets a relay run that has been waiting for its source's owner. */
  public RelayChange approve(RelaySource from, ChannelId to, Predicate<ChannelId> agreed) {
    if (!owns(from, agreed)) {
      return new RelayChange.Refused("from", NOT_AGREED);
    }
    return store
        .approve(from, to)
        .<RelayChange>map(RelayChange.Made::new)
        .orElseGet(() -> missing(to));
  }

  public RelayChange remove(RelaySource from, ChannelId to, Predicate<ChannelId> agreed) {
    if (!agreed.test(to) && !owns(from, agreed)) {
      return new RelayChange.Refused("to", NOT_AGREED);
    }
    Optional<Relay> relay = store.find(from, to).map(Row::value);
    relay.ifPresent(this::delete);
    return relay.<RelayChange>map(RelayChange.Made::new).orElseGet(() -> missing(to));
  }

  /** Ends a channel's relays in both directions. */
  public void endAll(ChannelId channel) {
    store.intoAndOutOf(channel).map(Row::value).toList().forEach(this::delete);
  }

  /** The relay that {@link #add} would store, if the limits allow one more. */
  RelayChange planAdd(String from, String to, RelayOptions options, Predicate<ChannelId> agreed) {
    return check(from, to, options, agreed, (source, relay) -> new RelayChange.Made(relay));
  }

  RelayChange planEdit(Relay relay, RelayOptions options, Predicate<ChannelId> agreed) {
    if (!agreed.test(relay.to())) {
      return new RelayChange.Refused("to", NOT_AGREED);
    }
    return new RelayChange.Made(relay.with(options));
  }

  /** Refuses a relay for which there is no room, once those that are planned are stored too. */
  RelayChange withinLimits(Relay relay, List<Relay> planned) {
    long into = planned.stream().filter(each -> each.to().equals(relay.to())).count();
    if (into + store.into(relay.to()).count() >= MAX_INTO_ONE_CHANNEL) {
      return new RelayChange.Refused("to", "can take at most " + MAX_INTO_ONE_CHANNEL + " relays");
    }
    long outOf = planned.stream().filter(each -> each.from().equals(relay.from())).count();
    if (outOf + store.outOf(relay.from()).count() >= MAX_OUT_OF_ONE_CHANNEL) {
      return new RelayChange.Refused(
          "from", "is relayed to " + MAX_OUT_OF_ONE_CHANNEL + " channels, which is the most");
    }
    return new RelayChange.Made(relay);
  }

  /** The stored relay between two ends as they are typed. */
  Optional<Row<Relay>> find(String from, String to) {
    try {
      return store.find(ends.source(from).source(), ends.target(to).id());
    } catch (RelayEndResolver.Unusable e) {
      return Optional.empty();
    }
  }

  private RelayChange check(
      String from,
      String to,
      RelayOptions options,
      Predicate<ChannelId> agreed,
      BiFunction<RelayEndResolver.Found, Relay, RelayChange> then) {
    Map<String, String> problems = new LinkedHashMap<>();
    Optional<RelayEndResolver.Found> source = resolve("from", problems, () -> ends.source(from));
    Optional<ChannelRecord> target = resolve("to", problems, () -> ends.target(to));
    if (source.filter(found -> found.connected() && !owns(found.source(), agreed)).isPresent()) {
      problems.put("from", NOT_AGREED);
    }
    if (target.filter(found -> !agreed.test(found.id())).isPresent()) {
      problems.put("to", NOT_AGREED);
    }
    problems.putAll(options.problems());
    if (!problems.isEmpty()) {
      return new RelayChange.Refused(problems);
    }
    RelayEndResolver.Found found = source.orElseThrow();
    ChannelRecord into = target.orElseThrow();
    if (owns(found.source(), into.id()::equals)) {
      return new RelayChange.Refused("from", "must be another channel than the target");
    }
    boolean unapproved = found.unconnectedOwner() != null && !owns(found.source(), agreed);
    return then.apply(
        found,
        new Relay(
            found.source(),
            found.name(),
            into.id(),
            RelayEndResolver.nameOf(into),
            options,
            unapproved));
  }

  private RelayChange add(RelayEndResolver.Found source, Relay relay) {
    RelayChange twice =
        new RelayChange.Refused("from", "is relayed to " + relay.toName() + " already");
    if (store.find(relay.from(), relay.to()).isPresent()) {
      return twice;
    }
    if (withinLimits(relay, List.of()) instanceof RelayChange.Refused full) {
      return full;
    }
    User unconnectedOwner = source.unconnectedOwner();
    if (unconnectedOwner != null) {
      // The record holds the pointer, so the relay carries on if the channel connects later.
      channels.remember(new ChannelId(Platform.TWITCH, unconnectedOwner.id()), unconnectedOwner);
    }
    counts.forget(relay);
    return store.add(relay) ? new RelayChange.Made(relay) : twice;
  }

  private void delete(Relay relay) {
    store.remove(relay);
    counts.forget(relay);
  }

  private RelayStatus status(Row<Relay> row) {
    return new RelayStatus(
        row.value(), row.revision(), healthCheck.of(row.value()), counts.of(row.value()));
  }

  private static boolean owns(RelaySource source, Predicate<ChannelId> owned) {
    return source instanceof RelaySource.Chat chat && owned.test(chat.channel());
  }

  private static RelayChange missing(ChannelId to) {
    return new RelayChange.Refused("from", "is not relayed to " + to);
  }

  private static <T> Optional<T> resolve(
      String field, Map<String, String> problems, Lookup<T> lookup) {
    try {
      return Optional.of(lookup.find());
    } catch (RelayEndResolver.Unusable e) {
      problems.put(field, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private interface Lookup<T> {
    T find() throws RelayEndResolver.Unusable;
  }
}
