package dev.kickstand.ledger;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.stack.EmulatedStack;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.RowStore;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs die before or after any write, and are retried at once, much later, or twice. */
class LedgerFaultsIT {
  private static final Ledger COINS = new Ledger("coins", List.of("coins"));
  private static final int VIEWERS = 30;
  private static final long START = 100;

  @RegisterExtension static final EmulatedStack stack = new EmulatedStack();

  private final ChannelId channel = new ChannelId(Platform.KICK, Ids.shortRandom());
  private final Table table = stack.stores().statistics().table();
  private final AtomicInteger deaths = new AtomicInteger();

  private record Transfer(String run, int from, int to, long amount) {}

  private static final class Death extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static User viewer(int number) {
    return new User(Integer.toString(number), "v" + number, "V" + number);
  }

  private Balances balances(RowStore rows, String run) {
    return new StoredBalances(
        COINS,
        new LedgerRows(
            rows, channel, COINS.name(), steps -> steps.forEach(Runnable::run), stack.clock),
        new Rankings(),
        run,
        () -> {});
  }

  /** The real table, behind a caller that dies at one write in twelve. */
  private RowStore dying(Random random) {
    Runnable mayDie =
        () -> {
          if (random.nextInt(24) == 0) {
            deaths.incrementAndGet();
            throw new Death();
          }
        };
    return new RowStore() {
      @Override
      public <T extends Stored> Optional<Row<T>> get(Key key, Class<T> type) {
        return table.get(key, type);
      }

      @Override
      public Rows getAll(Set<Key> keys) {
        return table.getAll(keys);
      }

      @Override
      public <T extends Stored> Stream<Row<T>> under(Key prefix, Class<T> type) {
        return table.under(prefix, type);
      }

      @Override
      public void putAll(Map<Key, ? extends Stored> values) {
        mayDie.run();
        table.putAll(values);
        mayDie.run();
      }

      @Override
      public <T extends Stored> Optional<Row<T>> swap(Key key, Optional<Row<T>> expected, T value) {
        mayDie.run();
        Optional<Row<T>> written = table.swap(key, expected, value);
        mayDie.run();
        return written;
      }
    };
  }

  private Optional<Boolean> attempt(Transfer transfer, RowStore rows) {
    try {
      return Optional.of(
          balances(rows, transfer.run())
              .apply(
                  List.of(
                      new Balances.Add(viewer(transfer.from()), "coins", -transfer.amount()),
                      new Balances.Add(viewer(transfer.to()), "coins", transfer.amount()))));
    } catch (Death | ConcurrentModificationException e) {
      return Optional.empty();
    }
  }

  /** Those that were made. Each is tried until it has an answer, with others in between. */
  private List<Transfer> transfer(int count, long seed) {
    Random random = new Random(seed);
    RowStore rows = dying(random);
    List<Transfer> waiting =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Transfer(
                        seed + "/" + i,
                        random.nextInt(VIEWERS),
                        random.nextInt(VIEWERS),
                        1 + random.nextInt(120)))
            .collect(toCollection(ArrayList::new));
    List<Transfer> made = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Transfer next = waiting.remove(random.nextInt(waiting.size()));
      Optional<Boolean> answer = attempt(next, rows);
      if (answer.isEmpty()) {
        waiting.add(next);
        assertThat(total()).as("the total just after a death").isEqualTo(VIEWERS * START);
      } else if (answer.get()) {
        made.add(next);
        assertThat(attempt(made.get(random.nextInt(made.size())), rows))
            .as("a duplicate")
            .isNotEqualTo(Optional.of(false));
      }
    }
    return made;
  }

  private long total() {
    return balances(table, "").all().stream().mapToLong(each -> each.amount("coins")).sum();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void twoWritersAtOnceNeitherMakeNorLoseACoin(long seed) {
    balances(table, "")
        .putAll(
            IntStream.range(0, VIEWERS)
                .mapToObj(i -> new Balances.Account("", "v" + i, Map.of("coins", START)))
                .toList());

    CompletableFuture<List<Transfer>> other =
        CompletableFuture.supplyAsync(() -> transfer(20, -seed), task -> new Thread(task).start());
    List<Transfer> made = new ArrayList<>(transfer(60, seed));
    made.addAll(other.join());

    long[] expected = new long[VIEWERS];
    Arrays.fill(expected, START);
    made.forEach(
        each -> {
          expected[each.from()] -= each.amount();
          expected[each.to()] += each.amount();
        });
    assertThat(
            IntStream.range(0, VIEWERS)
                .mapToLong(i -> balances(table, "").of(viewer(i)).amount("coins"))
                .toArray())
        .isEqualTo(expected);
    assertThat(total()).isEqualTo(VIEWERS * START);
    assertThat(made).hasSizeBetween(20, 79);
    assertThat(deaths).hasValueGreaterThan(5);
  }
}
