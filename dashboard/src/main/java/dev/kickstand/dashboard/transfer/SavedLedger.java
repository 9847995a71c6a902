package dev.kickstand.dashboard.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Balances.Account;
import dev.kickstand.handler.Ledger;
import dev.kickstand.store.GzipText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * One ledger's accounts in a backup. Later releases must keep reading it.
 *
 * @param packed base64 of gzip, in pieces, of a line for each account: its id, name and amounts
 *     between tabs. As JSON objects, 100,000 accounts would pass neither Lambda nor the backup's
 *     reader
 */
public record SavedLedger(List<String> units, List<String> packed) {
  static final int MAX_ACCOUNTS = 250_000;

  private static final int MAX_UNPACKED_BYTES = 24 << 20;
  private static final int MAX_UNITS = 4;

  /** The backup's reader takes strings of up to 10,000 characters. */
  private static final int PIECE = 8000;

  private static final Pattern USER_ID = Pattern.compile("[\\w-]{0,64}");
  private static final Pattern AMOUNT = Pattern.compile("\\d{1,16}");

  public SavedLedger {
    units = units == null ? List.of() : List.copyOf(units);
    packed = packed == null ? List.of() : List.copyOf(packed);
  }

  static SavedLedger of(Ledger ledger, List<Account> accounts) {
    // Sorted, so that it packs better and the same balances give the same file.
    String text =
        accounts.stream()
            .map(
                account ->
                    account.userId()
                        + "\t"
                        + account.name()
                        + ledger.units().stream()
                            .map(unit -> "\t" + account.amount(unit))
                            .collect(joining())
                        + "\n")
            .sorted()
            .collect(joining());
    String whole = GzipText.pack(text);
    return new SavedLedger(
        ledger.units(),
        IntStream.iterate(0, at -> at < whole.length(), at -> at + PIECE)
            .mapToObj(at -> whole.substring(at, Math.min(whole.length(), at + PIECE)))
            .toList());
  }

  /**
   * With the units that this ledger has. Throws {@link IllegalArgumentException} with what is
   * wrong.
   */
  List<Account> accountsFor(Ledger ledger) {
    if (units.isEmpty() || units.size() > MAX_UNITS || Set.copyOf(units).size() < units.size()) {
      throw new IllegalArgumentException("needs 1 to " + MAX_UNITS + " different units");
    }
    List<Account> accounts = new ArrayList<>();
    unpacked()
        .lines()
        .forEach(
            line -> {
              if (accounts.size() == MAX_ACCOUNTS) {
                throw tooMany();
              }
              accounts.add(account(line, accounts.size() + 1, ledger));
            });
    return accounts;
  }

  private Account account(String line, int number, Ledger ledger) {
    String[] cells = line.split("\t", units.size() + 3);
    if (cells.length != units.size() + 2
        || !USER_ID.matcher(cells[0]).matches()
        || (cells[0].isEmpty() && cells[1].isBlank())) {
      throw new IllegalArgumentException(
          "account " + number + " must be an id, a name and an amount for each unit, between tabs");
    }
    Map<String, Long> amounts = new HashMap<>();
    for (int i = 0; i < units.size(); i++) {
      String amount = cells[i + 2];
      if (!AMOUNT.matcher(amount).matches() || Long.parseLong(amount) > Balances.MAX_AMOUNT) {
        throw new IllegalArgumentException(
            "account "
                + number
                + " must have amounts from 0 to "
                + TextFormat.number(Balances.MAX_AMOUNT));
      }
      if (ledger.units().contains(units.get(i))) {
        amounts.put(units.get(i), Long.valueOf(amount));
      }
    }
    return new Account(cells[0], cells[1], amounts);
  }

  /** A small file can unpack to any size, so it is read no further than the limit. */
  private String unpacked() {
    byte[] bytes;
    try (InputStream text =
        new GZIPInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(String.join("", packed))))) {
      bytes = text.readNBytes(MAX_UNPACKED_BYTES + 1);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException("its packed accounts are damaged or cut short", e);
    }
    if (bytes.length > MAX_UNPACKED_BYTES) {
      throw tooMany();
    }
    return new String(bytes, UTF_8);
  }

  private static IllegalArgumentException tooMany() {
    return new IllegalArgumentException(
        "can hold at most "
            + TextFormat.number(MAX_ACCOUNTS)
            + " accounts, in "
            + (MAX_UNPACKED_BYTES >> 20)
            + " MiB");
  }
}
