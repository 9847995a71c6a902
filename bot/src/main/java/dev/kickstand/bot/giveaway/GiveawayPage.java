package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.giveaway.Giveaway.Winner;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.PageAction;
import dev.kickstand.handler.PageRequest;
import dev.kickstand.handler.Panel;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/** The giveaway on the dashboard: its state and buttons, its winners and its entries. */
final class GiveawayPage {
  private static final int MOST_SHOWN = 50;

  /** A search reads a value for each page of entries. */
  private static final int MOST_SEARCHED = 10_000;

  private final PageRequest request;
  private final RandomGenerator random;
  private final Giveaway giveaway;
  private final Entries entries;

  GiveawayPage(PageRequest request, RandomGenerator random) {
    this.request = request;
    this.random = random;
    this.giveaway = request.settings().get(Giveaway.SETTING);
    this.entries = new Entries(giveaway, request.memory());
  }

  List<Panel> panels() {
    boolean exists = giveaway.canBeDrawnAt(request.now());
    List<Panel> panels = new ArrayList<>();
    if (exists) {
      panels.add(state());
    }
    if (!giveaway.isOpenAt(request.now())) {
      panels.add(starter(exists));
    }
    if (!giveaway.winners().isEmpty()) {
      panels.add(winners());
    }
    if (exists && entries.count() > 0) {
      panels.add(entryList());
    }
    return panels;
  }

  private Panel state() {
    boolean isOpen = giveaway.isOpenAt(request.now());
    int draws = giveaway.winners().size();
    Panel panel =
        Panel.titled(isOpen ? "The giveaway is open" : "The giveaway has ended")
            .text(
                isOpen
                    ? "Viewers enter by typing "
                        + giveaway.entryWord(request.settings())
                        + " in chat. They get no reply."
                    : "Nobody can enter now. You can draw until you start the next one.")
            .fact("Entries", Integer.toString(entries.count()))
            .fact(
                "Winners",
                Long.toString(
                    giveaway.winners().stream().filter(winner -> !winner.replaced()).count()));
    for (String term : request.settings().get(GiveawayOptions.SETTING).terms()) {
      panel = panel.text(term);
    }
    panel =
        panel.action(
            action(
                "draw",
                draws == 0 ? "Draw a winner" : "Draw one more",
                (edit, pressed) -> edit.draw()));
    if (draws > 0) {
      panel =
          panel.action(
              action("redraw", "Redraw", (edit, pressed) -> edit.redraw())
                  .confirmedWith(
                      "Draw someone else in place of "
                          + giveaway.winners().get(draws - 1).name()
                          + "?"));
    }
    return isOpen
        ? panel.action(
            action("end", "End the giveaway", (edit, pressed) -> edit.end())
                .confirmedWith("End it? Nobody can enter afterwards, and you can still draw."))
        : panel;
  }

  private Panel starter(boolean replacesOne) {
    String join = request.settings().get(CommandSettings.SETTING).typed(Entering.COMMAND);
    PageAction start =
        action("start", "Start a giveaway", (edit, pressed) -> edit.start(pressed.field("keyword")))
            .field("keyword", "Keyword (optional)");
    return Panel.titled("New giveaway")
        .text(
            "The bot announces it in chat. Viewers enter by typing your keyword, or "
                + join
                + " if you name none.")
        .action(
            replacesOne
                ? start.confirmedWith(
                    "Start a new one? The last one's entries and winners are cleared.")
                : start);
  }

  private Panel winners() {
    List<List<String>> rows = new ArrayList<>();
    for (Winner winner : giveaway.winners()) {
      rows.add(
          List.of(
              Integer.toString(rows.size() + 1),
              winner.name(),
              winner.replaced() ? "Redrawn" : "Won"));
    }
    return Panel.titled("Winners").table(List.of("Draw", "Viewer", "Result"), rows);
  }

  private Panel entryList() {
    String sought = Words.fold(Words.withoutMention(request.search().strip()));
    List<List<String>> rows = new ArrayList<>();
    int oldest = Math.max(0, entries.count() - MOST_SEARCHED);
    for (int index = entries.count() - 1; index >= oldest && rows.size() < MOST_SHOWN; index--) {
      String number = Integer.toString(index + 1);
      entries
          .numbered(index)
          .filter(entry -> Words.fold(entry.name()).contains(sought))
          .ifPresent(
              entry -> rows.add(List.of(number, entry.name(), entry.subscriber() ? "Yes" : "No")));
    }
    Panel panel =
        Panel.titled("Entries")
            .search("Find a viewer")
            .table(List.of("Entry", "Viewer", "Subscriber"), rows);
    if (rows.size() == MOST_SHOWN && entries.count() > MOST_SHOWN) {
      return panel.text("These are the latest " + MOST_SHOWN + ".");
    }
    if (oldest > 0) {
      return panel.text("Only the latest " + MOST_SEARCHED + " entries were searched.");
    }
    return rows.isEmpty() ? panel.text("Nobody of that name has entered.") : panel;
  }

  /** Its name holds the state that it was offered in, so a second click finds no such button. */
  private PageAction action(
      String verb, String label, BiFunction<GiveawayEdit, PageRequest, String> change) {
    String name =
        String.join(
            "-",
            verb,
            HexFormat.of().toHexDigits(giveaway.id().hashCode()),
            Integer.toString(giveaway.winners().size()));
    return PageAction.of(
        name,
        label,
        pressed -> {
          String text =
              change.apply(
                  new GiveawayEdit(
                      UUID.randomUUID().toString(),
                      giveaway::equals,
                      pressed.settings(),
                      pressed.memory(),
                      pressed.now(),
                      random),
                  pressed);
          pressed.say(text);
          return text;
        });
  }
}
