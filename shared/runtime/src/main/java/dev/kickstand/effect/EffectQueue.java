package dev.kickstand.effect;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Page;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.log.Log;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import dev.kickstand.work.JobReport;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Stores effects, in groups that are as many as their order allows. */
public record EffectQueue(FifoQueue queue, Table postponed, Clock clock) {
  private static final int DELETE_GROUPS = 8;

  /** Few, since each takes places in a worker's ten messages that deletes could have. */
  private static final int PENALTY_GROUPS = 2;

  /**
   * A full batch's deletes and timeouts. With the longest texts, a message of them still fits an
   * item.
   */
  private static final int EFFECTS_PER_CALL = 20;

  /**
   * Deletes move on to the next group this often, so that a group is free when its turn returns.
   */
  private static final Duration GROUP_ROTATION_INTERVAL = Duration.ofMillis(40);

  private static final String POSTPONED = "postponed";

  private record Postponed(FifoQueue.Outgoing message, Instant due) implements Stored {
    Postponed {
      requireNonNull(message, "it holds no message");
      requireNonNull(due, "it holds no time");
    }
  }

  /**
   * Names the messages that one worker takes together: a channel's deletes, its penalties, or one
   * retry.
   */
  public static String workOf(Received message) {
    return message.group().replaceFirst("#\\d+$", "");
  }

  public void add(ChannelId channel, List<Effect> effects) {
    add(channel, effects, null);
  }

  /**
   * Queues the effects of an envelope that was parked.
   *
   * @throws MalformedJsonException if it holds none that this release knows
   */
  public void replay(Envelope envelope) {
    EffectMessage parked = EffectMessage.in(envelope);
    add(parked.channel(), parked.effects(), envelope.replay());
  }

  /**
   * Queues what falls due before the ticker's next run. The rest of its wait is spent in the queue.
   */
  public void release(Deadline deadline, JobReport report) {
    Instant soon = clock.instant().plus(FifoQueue.LONGEST_WAIT);
    List<Row<Postponed>> due =
        postponed
            .readableUnder(
                new Key(POSTPONED, ""),
                Postponed.class,
                (key, why) ->
                    report.problem(
                        "the postponed effect "
                            + key.name()
                            + " cannot be read: "
                            + Log.describe(why)))
            .takeWhile(row -> !row.value().due().isAfter(soon))
            .toList();
    for (List<Row<Postponed>> some : Page.batches(due, FifoQueue.BATCH)) {
      if (deadline.allows(Duration.ZERO)) {
        queue.sendAll(some.stream().map(row -> row.value().message()).toList());
        some.forEach(row -> postponed.delete(row.key()));
        report.count("postponed effects queued", some.size());
      }
    }
  }

  /** About how many messages wait, in the queue or for a later time. */
  public long size() {
    return queue.size() + postponed.keysUnder(new Key(POSTPONED, "")).count();
  }

  /** Each retry is a group of its own. A FIFO queue cannot delay one, so a long wait is stored. */
  void retry(List<EffectMessage> retries) {
    List<FifoQueue.Outgoing> now = new ArrayList<>();
    Map<Key, Postponed> later = new HashMap<>();
    for (EffectMessage retry : retries) {
      String id = Key.sortable(retry.due()) + "#" + retry.id();
      FifoQueue.Outgoing message =
          new FifoQueue.Outgoing(
              retry.channel() + "/retry/" + retry.first().id(), id, retry.envelope().json());
      if (retry.due().isAfter(clock.instant().plus(FifoQueue.LONGEST_WAIT))) {
        later.put(new Key(POSTPONED, id), new Postponed(message, retry.due()));
      } else {
        now.add(message);
      }
    }
    queue.sendAll(now);
    postponed.putAll(later);
  }

  /**
   * A call has one message for each group, so that one which fails in part cannot reorder
   * penalties.
   */
  private void add(ChannelId channel, List<Effect> effects, @Nullable String replay) {
    for (List<Effect> some : Page.batches(effects, EFFECTS_PER_CALL)) {
      Instant now = clock.instant();
      List<FifoQueue.Outgoing> messages = new ArrayList<>();
      some.stream()
          .collect(groupingBy(effect -> channel + group(effect, now), TreeMap::new, toList()))
          .forEach(
              (group, together) -> {
                EffectMessage message =
                    new EffectMessage(channel, together, now, false, null, replay);
                messages.add(
                    new FifoQueue.Outgoing(group, message.id(), message.envelope().json()));
              });
      queue.sendAll(messages);
    }
  }

  private static String group(Effect effect, Instant now) {
    return effect.kind().isPenalty()
        ? "/penalties#" + Math.floorMod(effect.target().hashCode(), PENALTY_GROUPS)
        : "/deletes#" + now.toEpochMilli() / GROUP_ROTATION_INTERVAL.toMillis() % DELETE_GROUPS;
  }
}
