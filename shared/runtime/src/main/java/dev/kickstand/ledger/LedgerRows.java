package dev.kickstand.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.RowStore;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One channel's ledger in the table. A change is one conditional write of the head row, which holds
 * the accounts that changed last, so it happens whole or not at all. When the head has grown, its
 * accounts are copied to the buckets. That copy can be cut off or repeated, since the head counts
 * until it is emptied.
 */
public record LedgerRows(
    RowStore table,
    ChannelId channel,
    String name,
    Consumer<List<Runnable>> concurrently,
    Clock clock) {
  /** Part of the stored format. With 100,000 accounts a bucket is about 9 KB. */
  private static final int BUCKETS = 256;

  private static final int MOST_IN_THE_HEAD = 16;
  private static final int WRITERS = 16;

  /** Longer than a failed event can wait for its replay. */
  private static final Duration RECEIPTS_KEPT = Duration.ofDays(15);

  /**
   * The latest changes.
   *
   * @param version counts the changes
   * @param receipts the ids of the changes that have no row of their own yet
   */
  record Head(long version, String accounts, List<String> receipts) implements Stored {
    static final Head EMPTY = new Head(0, "", List.of());
  }

  /** Accounts as they stood at a version of the head. */
  record Bucket(long version, String accounts) implements Stored {}

  record Receipt(Instant expiresAt) implements Stored {}

  static int bucketOf(String key) {
    return Math.floorMod(key.hashCode(), BUCKETS);
  }

  /** It differs after each write, even of a ledger that was erased and begun again. */
  String revision() {
    return table.get(key("head"), Head.class).map(Row::revision).orElse("");
  }

  Map<String, AccountMap.Entry> read(Set<String> keys) {
    return select(keys, head(), table.getAll(bucketKeys(keys)));
  }

  /**
   * A bucket that is ahead of the head was written during the read, and half of a transfer might
   * show.
   */
  Map<String, AccountMap.Entry> readAll() {
    for (int attempt = 0; attempt < RowStore.MAX_CONFLICTS; attempt++) {
      Head head = head();
      List<Bucket> buckets = table.under(key("bucket#"), Bucket.class).map(Row::value).toList();
      long newest = buckets.stream().mapToLong(Bucket::version).max().orElse(0);
      if (newest <= head.version()) {
        Map<String, AccountMap.Entry> all = new HashMap<>();
        buckets.forEach(bucket -> all.putAll(AccountMap.unpack(bucket.accounts())));
        all.putAll(AccountMap.unpack(head.accounts()));
        all.values().removeIf(AccountMap.Entry::isEmpty);
        return all;
      }
    }
    throw tooManyWriters();
  }

  /**
   * Changes these accounts together, unless the change answers nothing.
   *
   * @param receipt by which a second call is known, and answers true; null for a change that is
   *     safe to repeat
   */
  boolean update(
      Set<String> keys,
      @Nullable String receipt,
      Function<Map<String, AccountMap.Entry>, Optional<Map<String, AccountMap.Entry>>> change) {
    for (int attempt = 0; attempt < RowStore.MAX_CONFLICTS; attempt++) {
      Optional<Row<Head>> row = table.get(key("head"), Head.class).map(this::emptiedIfFull);
      Head head = row.map(Row::value).orElse(Head.EMPTY);
      Set<Key> wanted = bucketKeys(keys);
      if (receipt != null) {
        wanted.add(receiptKey(receipt));
      }
      Rows rows = table.getAll(wanted);
      if (receipt != null
          && (head.receipts().contains(receipt)
              || rows.find(receiptKey(receipt), Receipt.class).isPresent())) {
        return true;
      }
      Map<String, AccountMap.Entry> before = select(keys, head, rows);
      Optional<Map<String, AccountMap.Entry>> after = change.apply(new HashMap<>(before));
      if (after.isEmpty()) {
        return false;
      }
      Map<String, AccountMap.Entry> latest = AccountMap.unpack(head.accounts());
      after
          .get()
          .forEach(
              (key, entry) -> {
                if (!entry.equals(before.get(key))) {
                  latest.put(key, entry);
                }
              });
      Head next =
          new Head(
              head.version() + 1,
              AccountMap.pack(latest),
              Stream.concat(head.receipts().stream(), Stream.ofNullable(receipt)).toList());
      Optional<Row<Head>> written = table.swap(key("head"), row, next);
      if (written.isPresent()) {
        Row<Head> unused = emptiedIfFull(written.get());
        return true;
      }
    }
    throw tooManyWriters();
  }

  /**
   * If someone else wrote the head meanwhile, it answers the row as it was, on which the next swap
   * fails.
   */
  private Row<Head> emptiedIfFull(Row<Head> row) {
    Head head = row.value();
    Map<String, AccountMap.Entry> accounts = AccountMap.unpack(head.accounts());
    if (Math.max(accounts.size(), head.receipts().size()) <= MOST_IN_THE_HEAD) {
      return row;
    }
    Map<Integer, List<Integer>> byWriter =
        accounts.keySet().stream()
            .map(LedgerRows::bucketOf)
            .distinct()
            .collect(groupingBy(bucket -> bucket % WRITERS));
    Map<Integer, List<String>> byBucket =
        accounts.keySet().stream().collect(groupingBy(LedgerRows::bucketOf));
    List<Runnable> writes = new ArrayList<>();
    byWriter
        .values()
        .forEach(
            buckets ->
                writes.add(
                    () ->
                        buckets.forEach(
                            bucket ->
                                copy(
                                    bucket,
                                    head.version(),
                                    requireNonNull(byBucket.get(bucket)).stream()
                                        .collect(
                                            toMap(
                                                key -> key,
                                                key -> requireNonNull(accounts.get(key))))))));
    Receipt receipt = new Receipt(clock.instant().plus(RECEIPTS_KEPT));
    writes.add(
        () ->
            table.putAll(head.receipts().stream().collect(toMap(this::receiptKey, id -> receipt))));
    concurrently.accept(writes);
    return table
        .swap(row.key(), Optional.of(row), new Head(head.version(), "", List.of()))
        .orElse(row);
  }

  private void copy(int bucket, long version, Map<String, AccountMap.Entry> changed) {
    table.update(
        bucketKey(bucket),
        Bucket.class,
        old -> {
          if (old.isPresent() && old.get().version() >= version) {
            return old;
          }
          Map<String, AccountMap.Entry> accounts =
              AccountMap.unpack(old.map(Bucket::accounts).orElse(""));
          accounts.putAll(changed);
          accounts.values().removeIf(AccountMap.Entry::isEmpty);
          return Optional.of(new Bucket(version, AccountMap.pack(accounts)));
        });
  }

  private Map<String, AccountMap.Entry> select(Set<String> keys, Head head, Rows rows) {
    Map<String, AccountMap.Entry> latest = AccountMap.unpack(head.accounts());
    Map<String, AccountMap.Entry> found = new HashMap<>();
    keys.stream()
        .collect(groupingBy(LedgerRows::bucketOf))
        .forEach(
            (bucket, its) -> {
              Map<String, AccountMap.Entry> stored =
                  AccountMap.unpack(
                      rows.find(bucketKey(bucket), Bucket.class).map(Bucket::accounts).orElse(""));
              its.forEach(
                  key ->
                      found.put(
                          key,
                          latest.getOrDefault(
                              key, stored.getOrDefault(key, AccountMap.Entry.NONE))));
            });
    return found;
  }

  private Head head() {
    return table.find(key("head"), Head.class).orElse(Head.EMPTY);
  }

  private Set<Key> bucketKeys(Set<String> keys) {
    return keys.stream().map(key -> bucketKey(bucketOf(key))).collect(toCollection(HashSet::new));
  }

  private Key bucketKey(int bucket) {
    return key("bucket#" + bucket);
  }

  private Key receiptKey(String id) {
    return key("receipt#" + id);
  }

  private Key key(String part) {
    return Key.of(channel, "ledger#" + name + "#" + part);
  }

  private ConcurrentModificationException tooManyWriters() {
    return new ConcurrentModificationException(
        "too many writers of the ledger " + name + " at once");
  }
}
