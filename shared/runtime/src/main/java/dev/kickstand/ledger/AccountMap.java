package dev.kickstand.ledger;

import dev.kickstand.handler.Balances;
import dev.kickstand.http.Limits;
import dev.kickstand.store.GzipText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Accounts by key, and the text in which many are stored together. A key is a user's id, or
 * {@code @} and a name for an account that was imported without one.
 */
final class AccountMap {
  private static final int LONGEST_NAME = 50;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  private AccountMap() {}

  /**
   * An account's name, and its amounts by the place of their unit. With none above 0 it is no
   * account.
   */
  record Entry(String name, List<Long> amounts) {
    static final Entry NONE = new Entry("", List.of());

    long amount(int place) {
      return place < amounts.size() ? amounts.get(place) : 0;
    }

    boolean isEmpty() {
      return amounts.stream().allMatch(amount -> amount == 0);
    }

    Entry named(String newName) {
      return new Entry(Limits.cut(CONTROL.matcher(newName).replaceAll(" "), LONGEST_NAME), amounts);
    }

    Entry with(int place, long amount) {
      return new Entry(
          name,
          IntStream.range(0, Math.max(amounts.size(), place + 1))
              .mapToObj(i -> i == place ? amount : amount(i))
              .toList());
    }

    Entry plus(Entry other) {
      return new Entry(
          name.isEmpty() ? other.name : name,
          IntStream.range(0, Math.max(amounts.size(), other.amounts.size()))
              .mapToObj(i -> Math.min(Balances.MAX_AMOUNT, amount(i) + other.amount(i)))
              .toList());
    }
  }

  /** Kick writes a name's underscores as hyphens in the login. */
  static String nameKey(String name) {
    return "@" + Entry.NONE.named(name).name().toLowerCase(Locale.ROOT).replace('-', '_');
  }

  static boolean isNameKey(String key) {
    return key.startsWith("@");
  }

  /** A line for each account: its key, name and amounts between tabs. */
  static String pack(Map<String, Entry> accounts) {
    StringBuilder text = new StringBuilder();
    accounts.forEach(
        (key, entry) -> {
          text.append(key).append('\t').append(entry.name());
          entry.amounts().forEach(amount -> text.append('\t').append(amount));
          text.append('\n');
        });
    return accounts.isEmpty() ? "" : GzipText.pack(text.toString());
  }

  static Map<String, Entry> unpack(String packed) {
    Map<String, Entry> accounts = new TreeMap<>();
    (packed.isEmpty() ? "" : GzipText.unpack(packed))
        .lines()
        .map(line -> line.split("\t", -1))
        .forEach(
            cells ->
                accounts.put(
                    cells[0],
                    new Entry(
                        cells[1],
                        Arrays.stream(cells, 2, cells.length).map(Long::valueOf).toList())));
    return accounts;
  }
}
