package dev.kickstand.bot.points;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.DelimitedRows;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Balances;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Balances in a CSV or TSV file: by its header, or else as name, points and minutes.
 *
 * @param skipped for each row that was left out, its line and why
 */
record BalanceTable(List<Balances.Account> accounts, List<String> skipped) {
  static final int MAX_ROWS = 200_000;

  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("\"?sep=(.)\"?\n", Pattern.CASE_INSENSITIVE);
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_-]{1,50}");

  private static final List<String> NAMES =
      List.of("username", "name", "user", "viewer", "login", "displayname", "nick");
  private static final List<String> POINTS =
      List.of("points", "currentpoints", "balance", "currency", "amount");
  private static final List<String> MINUTES =
      List.of("minutes", "minuteswatched", "watchtimeminutes", "watchtime");
  private static final List<String> HOURS = List.of("hours", "hourswatched", "watchtimehours");

  /** Where each is in a row, or -1. */
  private record Columns(int name, int points, int minutes, int hours) {
    static final Columns WITHOUT_HEADER = new Columns(0, 1, 2, -1);

    static Optional<Columns> of(DelimitedRows.Row header) {
      List<String> titles =
          header.cells().stream()
              .map(cell -> Words.fold(cell).replaceAll("[^a-z0-9]", ""))
              .toList();
      Columns found =
          new Columns(
              place(titles, NAMES),
              place(titles, POINTS),
              place(titles, MINUTES),
              place(titles, HOURS));
      return Optional.of(found)
          .filter(it -> Math.max(it.points, Math.max(it.minutes, it.hours)) >= 0);
    }

    private static int place(List<String> titles, List<String> known) {
      return known.stream()
          .mapToInt(titles::indexOf)
          .filter(place -> place >= 0)
          .findFirst()
          .orElse(-1);
    }
  }

  /** Throws {@link BadFileException} if no row can be used, or there are too many. */
  static BalanceTable read(TextFile file) {
    DelimitedRows rows = rowsOf(file.text());
    Map<String, Balances.Account> byName = new LinkedHashMap<>();
    List<String> skipped = new ArrayList<>();
    Columns columns = Columns.WITHOUT_HEADER;
    while (rows.hasNext()) {
      DelimitedRows.Row row = rows.next();
      Optional<Columns> header = byName.isEmpty() ? Columns.of(row) : Optional.empty();
      if (header.isPresent()) {
        columns = header.get();
      } else if (!row.isBlank()) {
        if (columns.name < 0) {
          throw new BadFileException("the header has no column of names. Call it “username”");
        }
        try {
          Balances.Account account = account(row, columns);
          if (isTotal(account, byName.values())) {
            throw new BadInputException("it is the sum of the others");
          }
          if (byName.putIfAbsent(Words.fold(account.name()).replace('-', '_'), account) != null) {
            throw new BadInputException(account.name() + " is there twice");
          }
        } catch (BadInputException unusable) {
          skipped.add("line " + row.line() + " (" + unusable.getMessage() + ")");
        }
      }
      if (byName.size() + skipped.size() > MAX_ROWS) {
        throw new BadFileException(
            "the file has more than "
                + Amounts.format(MAX_ROWS)
                + " rows, the most that can be imported at once");
      }
    }
    if (byName.isEmpty()) {
      throw new BadFileException(
          skipped.isEmpty()
              ? "the file has no balances"
              : "no row has a name and points. See " + skipped.get(0));
    }
    return new BalanceTable(List.copyOf(byName.values()), List.copyOf(skipped));
  }

  /** Amounts can hold commas, so a tab or a semicolon goes first. Excel can name the separator. */
  private static DelimitedRows rowsOf(String text) {
    Matcher named = SEPARATOR_LINE.matcher(text);
    if (named.lookingAt()) {
      return new DelimitedRows(text.substring(named.end()), 2, named.group(1).charAt(0));
    }
    List<String> start =
        text.lines().map(String::strip).filter(line -> !line.isEmpty()).limit(20).toList();
    char separator =
        Stream.of('\t', ';', '|')
            .filter(
                each ->
                    2 * start.stream().filter(line -> line.indexOf(each) >= 0).count()
                        > start.size())
            .findFirst()
            .orElse(',');
    return new DelimitedRows(text, 1, separator);
  }

  private static Balances.Account account(DelimitedRows.Row row, Columns columns) {
    String name = Words.withoutMention(cell(row, columns.name));
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(quoted(name) + " is not a name");
    }
    Map<String, Long> amounts = new HashMap<>();
    filled(row, columns.points).ifPresent(text -> amounts.put(Points.POINTS, whole(text)));
    filled(row, columns.hours).ifPresent(text -> amounts.put(Points.MINUTES, minutesOf(text)));
    filled(row, columns.minutes).ifPresent(text -> amounts.put(Points.MINUTES, whole(text)));
    if (amounts.isEmpty()) {
      throw new BadInputException(name + " has no amount");
    }
    return new Balances.Account("", name, amounts);
  }

  private static boolean isTotal(Balances.Account account, Collection<Balances.Account> above) {
    return Set.of("total", "totals", "sum").contains(Words.fold(account.name()))
        && !above.isEmpty()
        && account.amount(Points.POINTS)
            == above.stream().mapToLong(each -> each.amount(Points.POINTS)).sum();
  }

  /** A spreadsheet may add ".0" or ",00". */
  private static long whole(String text) {
    return Amounts.parse(text.replaceFirst("[.,]00?$", ""))
        .orElseThrow(
            () ->
                new BadInputException(
                    quoted(text)
                        + " is not a whole number from 0 to "
                        + Amounts.format(Amounts.MOST)));
  }

  /** "1,200" is many hours, whereas "1.200" and "1,2" have a fraction. */
  private static long minutesOf(String hours) {
    String plain =
        hours.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")
            ? hours.replace(",", "")
            : hours.replaceAll("['’\\h](?=\\d{3})|\\.(?=\\d{3},)", "").replace(',', '.');
    if (!plain.matches("\\d{1,7}(\\.\\d{1,20})?")) {
      throw new BadInputException(quoted(hours) + " is not a number of hours");
    }
    return Math.round(Double.parseDouble(plain) * 60);
  }

  private static Optional<String> filled(DelimitedRows.Row row, int place) {
    return Optional.of(cell(row, place)).filter(text -> !text.isEmpty());
  }

  private static String cell(DelimitedRows.Row row, int place) {
    return place < 0 || place >= row.cells().size()
        ? ""
        : Normalizer.normalize(
            String.join(" ", Words.first(8, row.cells().get(place))), Normalizer.Form.NFKC);
  }

  private static String quoted(String text) {
    return "“" + Words.shortened(text, 20) + "”";
  }
}
