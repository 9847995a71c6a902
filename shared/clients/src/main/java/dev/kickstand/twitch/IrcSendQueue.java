package dev.kickstand.twitch;

import dev.kickstand.api.ApiException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;

/**
 * Holds an account's lines back until Twitch's limits allow them, since going over gets it ignored
 * for an hour. Each limit has a margin for lines that bunch up on the way.
 *
 * @see <a href="https://dev.twitch.tv/docs/chat/#rate-limits">Twitch's limits</a>
 */
final class IrcSendQueue {
  private static final int MOST_WAITING = 100;
  private static final int ORDINARY_LIMIT = 20;
  private static final int PRIVILEGED_LIMIT = 100;
  private static final Duration CHANNEL_GAP = Duration.ofMillis(1100);
  private static final String CALL = "sending over IRC";

  private final RateWindow sent = new RateWindow(Duration.ofSeconds(31));
  private final Map<String, Instant> nextAllowedAt = new HashMap<>();
  private final Set<String> privilegedIn = ConcurrentHashMap.newKeySet();
  private final List<Waiting> waiting = new ArrayList<>();

  private record Waiting(String channel, String line, CompletableFuture<Void> written) {}

  /** Learns from a USERSTATE whether the account is a channel's broadcaster, moderator or VIP. */
  void update(TwitchIrcMessage userState) {
    if (userState.tag("mod").equals("1")
        || userState.tag("badges").matches("(.*,)?(broadcaster|moderator|vip)/.*")) {
      privilegedIn.add(userState.channel());
    } else {
      privilegedIn.remove(userState.channel());
    }
  }

  synchronized CompletableFuture<Void> add(String channel, String line) {
    if (waiting.size() >= MOST_WAITING) {
      throw new ApiException.TryLater(CALL, 0, MOST_WAITING + " messages are waiting already");
    }
    Waiting added = new Waiting(channel, line, new CompletableFuture<>());
    waiting.add(added);
    // A caller's own stages must not run under this lock, or on the socket's thread.
    return added.written().whenCompleteAsync((unused, failure) -> {});
  }

  /** Writes what may go now. A channel's lines keep their order, and hold up no other channel's. */
  synchronized void flush(IrcConnection connection, Instant now) {
    nextAllowedAt.values().removeIf(time -> !now.isBefore(time));
    Set<String> blocked = new HashSet<>();
    for (Iterator<Waiting> each = waiting.iterator(); each.hasNext(); ) {
      Waiting next = each.next();
      if (!blocked.contains(next.channel())
          && connection.hasJoined(next.channel())
          && tryCount(next.channel(), now)) {
        each.remove();
        write(next, connection);
      } else {
        blocked.add(next.channel());
      }
    }
  }

  /** Fails the lines that wait for a channel. */
  synchronized void discard(String channel, String reason) {
    List<Waiting> discarded =
        waiting.stream().filter(each -> each.channel().equals(channel)).toList();
    waiting.removeAll(discarded);
    discarded.forEach(
        each -> each.written().completeExceptionally(new ApiException.TryLater(CALL, 0, reason)));
  }

  private boolean tryCount(String channel, Instant now) {
    boolean allowed =
        privilegedIn.contains(channel)
            ? sent.tryAdd(now, PRIVILEGED_LIMIT)
            : !nextAllowedAt.containsKey(channel) && sent.tryAdd(now, ORDINARY_LIMIT);
    if (allowed) {
      nextAllowedAt.put(channel, now.plus(CHANNEL_GAP));
    }
    return allowed;
  }

  private static void write(Waiting next, IrcConnection connection) {
    Future<?> unused =
        connection
            .send(next.line())
            .handle(
                (result, failure) ->
                    failure == null
                        ? next.written().complete(null)
                        : next.written()
                            .completeExceptionally(
                                new ApiException.OutcomeUnknown(CALL, 0, "the connection broke")));
  }
}
