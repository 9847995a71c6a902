package dev.kickstand.bot.points;

import dev.kickstand.Platform;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.PageAction;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Panel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The streamer's page of points, and the viewers' leaderboard. */
final class PointsPages {
  static final String LEADERBOARD = "leaderboard";

  private static final int ROWS = 100;
  private static final int SKIPPED_SHOWN = 3;

  private PointsPages() {}

  static List<Panel> forStreamer(PageRequest page) {
    PointsSettings settings = page.settings().get(PointsSettings.SETTING);
    boolean on = settings.enabled();
    Panel state =
        Panel.titled(on ? "Points are on" : "Points are off")
            .text(rule(settings))
            .fact("Subscription", settings.amount(settings.perSubscription()))
            .fact("Gifted subscription", settings.amount(settings.perGift()))
            .fact(
                page.channel().platform() == Platform.KICK ? "100 KICKs" : "100 Bits",
                settings.amount(settings.perHundredTipped()))
            .action(
                PageAction.of(
                    on ? "turn-off" : "turn-on",
                    on ? "Turn off" : "Turn on",
                    press -> turn(!on, press)));
    Panel upload =
        Panel.titled("Bring balances from another bot")
            .text(
                "A CSV file with a name and points in each row, and perhaps minutes or hours watched. It replaces the balances of the viewers in it, and leaves the others alone.")
            .action(
                PageAction.of("import", "Import", PointsPages::importFile)
                    .file("A file of up to 4 MB")
                    .confirmedWith("Replace the balances of the viewers in this file?"));
    return List.of(
        state,
        upload,
        (page.search().isEmpty() ? leaders(page, settings) : found(page, settings))
            .search("Find a viewer"));
  }

  static List<Panel> forViewers(PageRequest page) {
    PointsSettings settings = page.settings().get(PointsSettings.SETTING);
    return List.of(leaders(page, settings).text(rule(settings)));
  }

  private static String rule(PointsSettings settings) {
    return "Every "
        + Words.counted(settings.minutes(), "minute")
        + " of a live stream, everyone who has chatted in the last "
        + Payouts.PRESENT_FOR.toMinutes()
        + " minutes gets "
        + settings.amount(settings.perPayout())
        + (settings.subscriberBonus() > 0
            ? ", and subscribers " + Amounts.format(settings.subscriberBonus()) + " more"
            : "")
        + ". Watching in silence earns nothing.";
  }

  private static Panel leaders(PageRequest page, PointsSettings settings) {
    List<Balances.Account> top = page.balances(Points.LEDGER).top(Points.POINTS, ROWS);
    Panel panel = table("Most " + settings.name(), top, page);
    return top.isEmpty() ? panel.text("Nobody has any yet.") : panel;
  }

  private static Panel found(PageRequest page, PointsSettings settings) {
    String wanted = Words.fold(Words.withoutMention(page.search()));
    List<Balances.Account> found =
        page.balances(Points.LEDGER).all().stream()
            .filter(each -> Words.fold(each.name()).contains(wanted))
            .sorted(
                Comparator.comparing(
                        (Balances.Account each) -> !Words.fold(each.name()).equals(wanted))
                    .thenComparingLong(each -> -each.amount(Points.POINTS)))
            .limit(ROWS)
            .toList();
    Panel panel = table("Viewers with " + settings.name(), found, page);
    return found.isEmpty() ? panel.text("Nobody matches “" + page.search() + "”.") : panel;
  }

  private static Panel table(String title, List<Balances.Account> accounts, PageRequest page) {
    Balances balances = page.balances(Points.LEDGER);
    List<List<String>> rows = new ArrayList<>();
    long rank = 0;
    for (int i = 0; i < accounts.size(); i++) {
      Balances.Account account = accounts.get(i);
      long points = account.amount(Points.POINTS);
      if (i == 0 || points != accounts.get(i - 1).amount(Points.POINTS)) {
        rank = page.search().isEmpty() ? i + 1 : balances.rank(Points.POINTS, points);
      }
      rows.add(
          List.of(
              Amounts.format(rank),
              account.name(),
              Amounts.format(points),
              Amounts.time(account.amount(Points.MINUTES))));
    }
    return Panel.titled(title).table(List.of("Place", "Viewer", "Balance", "Watch time"), rows);
  }

  private static String turn(boolean on, PageRequest page) {
    page.settings().update(PointsSettings.SETTING, old -> old.turned(on));
    return on ? "Points are on." : "Points are off. Everyone keeps their balance.";
  }

  private static String importFile(PageRequest page) {
    try {
      TextFile file = TextFile.of(page.file());
      BalanceTable table = BalanceTable.read(file);
      page.balances(Points.LEDGER).putAll(table.accounts());
      List<String> skipped = table.skipped();
      return "Imported the balances of "
          + Amounts.format(table.accounts().size())
          + " "
          + Words.nounFor(table.accounts().size(), "viewer")
          + "."
          + (skipped.isEmpty()
              ? ""
              : " Left out "
                  + Words.listed(skipped.stream().limit(SKIPPED_SHOWN).toList(), skipped.size())
                  + ".")
          + file.warning()
              .map(unused -> " The file is not Unicode. If names look wrong, save it as UTF-8.")
              .orElse("");
    } catch (BadFileException e) {
      throw new BadInputException("Nothing was imported: " + e.getMessage() + ".");
    }
  }
}
