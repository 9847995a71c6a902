package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import dev.kickstand.work.Workers;
import java.time.Clock;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The channel records. */
public record Channels(Table table, Clock clock) {
  private static final String RECORD = "channel";
  private static final String SIGN_INS = "sign-ins";

  public Optional<ChannelRecord> find(ChannelId id) {
    return table.find(Key.of(id, RECORD), ChannelRecord.class);
  }

  /** The platform's channels, former ones included, in the order of their ids as text. */
  public Stream<ChannelRecord> on(Platform platform) {
    return table.listed(ChannelRecord.list(platform), ChannelRecord.class).map(Row::value);
  }

  /** Keeps the settings of a channel that was here before. */
  public ChannelRecord connect(ChannelId id, User owner) {
    return upsert(id, owner, channel -> channel.connectedAs(owner, clock.instant()));
  }

  public ChannelRecord watch(ChannelId id, User owner, String entry) {
    return upsert(id, owner, channel -> channel.watchedAs(entry, clock.instant()));
  }

  /** Gives a channel that is not ours a record, so that it can have settings. */
  public ChannelRecord remember(ChannelId id, User owner) {
    return upsert(id, owner, channel -> channel);
  }

  public Optional<ChannelRecord> unwatch(ChannelId id) {
    return change(id, channel -> channel.watchedAs(null, clock.instant()));
  }

  /** Also ends its dashboard sessions and its link, which connecting again does not bring back. */
  public Optional<ChannelRecord> disconnect(ChannelId id) {
    table.delete(Key.of(id, SIGN_INS));
    return change(id, channel -> channel.disconnected(clock.instant()));
  }

  public SignIns signIns(ChannelId id) {
    return table.find(Key.of(id, SIGN_INS), SignIns.class).orElse(SignIns.NONE);
  }

  public void changeSignIns(ChannelId id, UnaryOperator<SignIns> change) {
    table.update(
        Key.of(id, SIGN_INS),
        SignIns.class,
        stored ->
            Optional.of(change.apply(stored.orElse(SignIns.NONE)))
                .filter(after -> stored.isPresent() || !after.equals(SignIns.NONE)));
  }

  public void record(ChannelId id, SubscriptionState subscriptionState) {
    change(id, channel -> channel.with(subscriptionState));
  }

  /** Deletes all that is stored for the channel but a record without its name. */
  public void erase(ChannelId id, Workers workers) {
    change(id, ChannelRecord::erased);
    workers.each(
        table
            .keysUnder(Key.of(id, ""))
            .filter(key -> !key.name().equals(RECORD))
            // These can be many and expire by themselves, so if time runs out, they are what is
            // left.
            .sorted(
                Comparator.comparing(
                    key ->
                        key.name().startsWith(History.PREFIX)
                            || key.name().startsWith(RecentChat.PREFIX)
                            || key.name().contains("#receipt#")))
            .iterator(),
        table::delete);
  }

  Optional<ChannelRecord> change(ChannelId id, UnaryOperator<ChannelRecord> change) {
    return table.update(Key.of(id, RECORD), ChannelRecord.class, stored -> stored.map(change));
  }

  private ChannelRecord upsert(ChannelId id, User owner, UnaryOperator<ChannelRecord> change) {
    ChannelRecord blank = ChannelRecord.blank(id, owner, clock.instant());
    return table
        .update(
            Key.of(id, RECORD),
            ChannelRecord.class,
            stored -> Optional.of(change.apply(stored.orElse(blank))))
        .orElseThrow();
  }
}
