package dev.kickstand.channel;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import dev.kickstand.store.Key;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The accounts that streamers have let into their dashboard.
 *
 * <p>Only a channel's {@link SignIns} give access. Each account also has a row that says which
 * channels to ask. That row is added to first and taken from last, so it never lacks one.
 */
public record Moderators(Channels channels) {
  public static final int MAX_IN_CHANNEL = 50;

  /** Two rows of each fit into one batch of reads. */
  public static final int MAX_CHANNELS = 50;

  /** What became of naming a moderator. */
  public enum Outcome {
    ADDED,
    CHANNEL_IS_FULL,
    TOO_MANY_CHANNELS
  }

  /**
   * An account that some channel has named.
   *
   * @param user as of the last naming or sign-in
   * @param signIns the browsers in which it is signed in as a moderator
   * @param expiresAt set once no channel names it
   */
  public record Account(
      User user, List<ChannelId> channels, SignIns signIns, @Nullable Instant expiresAt)
      implements Stored {}

  public List<User> of(ChannelId channel) {
    return channels.signIns(channel).moderators();
  }

  public Optional<Account> find(ChannelId account) {
    return channels.table().find(key(account), Account.class);
  }

  /** The channels that name this account now. */
  public List<ChannelRecord> channelsOf(Account account) {
    Rows rows =
        channels
            .table()
            .getAll(
                account.channels().stream()
                    .flatMap(id -> Stream.of(Channels.recordKey(id), Channels.signInsKey(id)))
                    .collect(toSet()));
    return account.channels().stream()
        .filter(
            id ->
                rows.find(Channels.signInsKey(id), SignIns.class)
                    .filter(signIns -> signIns.hasModerator(account.user().id()))
                    .isPresent())
        .flatMap(id -> rows.find(Channels.recordKey(id), ChannelRecord.class).stream())
        .toList();
  }

  public Outcome add(ChannelId channel, User user) {
    ChannelId id = new ChannelId(channel.platform(), user.id());
    Account blank = new Account(user, List.of(), SignIns.NONE, null);
    Optional<Account> after =
        channels
            .table()
            .update(
                key(id),
                Account.class,
                stored -> {
                  Account old = stored.orElse(blank);
                  List<ChannelId> more =
                      Stream.concat(old.channels().stream(), Stream.of(channel))
                          .distinct()
                          .limit(MAX_CHANNELS)
                          .toList();
                  return Optional.of(new Account(user, more, old.signIns(), null));
                });
    if (!after.orElseThrow().channels().contains(channel)) {
      return Outcome.TOO_MANY_CHANNELS;
    }
    SignIns named =
        channels.changeSignIns(
            channel,
            old -> {
              SignIns more = old.withModerator(user);
              return more.moderators().size() <= MAX_IN_CHANNEL ? more : old;
            });
    if (!named.hasModerator(user.id())) {
      forget(id, channel);
      return Outcome.CHANNEL_IS_FULL;
    }
    return Outcome.ADDED;
  }

  /** Their next request is refused. With their last channel, their sign-ins end too. */
  public void remove(ChannelId channel, String userId) {
    channels.changeSignIns(channel, all -> all.withoutModerator(userId));
    forget(new ChannelId(channel.platform(), userId), channel);
  }

  /** Takes the names that the platform gives now, since DENIED_CHANNELS may go by them. */
  public Optional<Account> rename(ChannelId account, User user) {
    return change(account, old -> new Account(user, old.channels(), old.signIns(), null));
  }

  public void changeSignIns(ChannelId account, UnaryOperator<SignIns> change) {
    change(
        account, old -> new Account(old.user(), old.channels(), change.apply(old.signIns()), null));
  }

  private void forget(ChannelId account, ChannelId channel) {
    change(
        account,
        old -> {
          List<ChannelId> left = old.channels().stream().filter(id -> !id.equals(channel)).toList();
          return left.isEmpty()
              ? new Account(
                  new User(account.userId(), "", ""),
                  left,
                  SignIns.NONE,
                  channels.clock().instant())
              : new Account(old.user(), left, old.signIns(), null);
        });
  }

  private Optional<Account> change(ChannelId account, UnaryOperator<Account> change) {
    return channels.table().update(key(account), Account.class, stored -> stored.map(change));
  }

  /** Apart from the account's own channel, whose disconnect must not take it along. */
  private static Key key(ChannelId account) {
    return new Key("moderator#" + account, "account");
  }
}
