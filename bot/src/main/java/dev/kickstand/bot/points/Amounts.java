package dev.kickstand.bot.points;

import dev.kickstand.bot.text.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers of points and minutes, as people type and read them. */
final class Amounts {
  /** The most that can be set, added or given. It leaves the ledger room for any payout. */
  static final long MOST = 1_000_000_000_000L;

  /** Plain, or in threes as spreadsheets write it in any country. */
  private static final Pattern WHOLE =
      Pattern.compile("\\d{1,13}|[1-9]\\d{0,2}([,.'’\\h])\\d{3}(?:\\1\\d{3}){0,3}");

  private Amounts() {}

  /** Absent unless it is a whole number from 0 to {@link #MOST}. */
  static Optional<Long> parse(String typed) {
    return Optional.of(typed)
        .filter(WHOLE.asMatchPredicate())
        .map(text -> Long.valueOf(text.replaceAll("\\D", "")))
        .filter(amount -> amount <= MOST);
  }

  static String format(long amount) {
    return String.format(Locale.ROOT, "%,d", amount);
  }

  /** In hours, which is how viewers compare it. */
  static String time(long minutes) {
    String rest = Words.counted(minutes % 60, "minute");
    long hours = minutes / 60;
    return hours == 0
        ? rest
        : format(hours)
            + " "
            + Words.nounFor(hours, "hour")
            + (minutes % 60 == 0 ? "" : " " + rest);
  }
}
