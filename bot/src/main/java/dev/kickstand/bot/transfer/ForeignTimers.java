package dev.kickstand.bot.transfer;

import dev.kickstand.bot.text.Words;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.handler.BadInputException;
import java.util.List;
import java.util.Optional;

/** Reads one of Nightbot's or StreamElements' timers. */
record ForeignTimers(ImportFindings findings) {
  private static final int MINUTES_A_DAY = 24 * 60;

  static boolean isTimer(Item item) {
    return item.has("name")
        && (item.has("interval") || item.has("online") || item.has("chatLines"));
  }

  void read(Item item, int line) {
    String name = item.get("name").text();
    try {
      Timers.Timer timer =
          item.has("interval") ? nightbot(item, name, line) : streamElements(item, name, line);
      findings.addTimer(timer, line);
    } catch (BadInputException e) {
      findings.leaveOut(line, "the timer " + name, e.getMessage());
    }
  }

  private Timers.Timer nightbot(Item item, String name, int line) {
    if (!item.get("alias").text().isEmpty()) {
      throw new BadInputException("It calls a command, and timers here only speak.");
    }
    String cron = item.get("interval").text();
    int minutes =
        minutesOf(cron)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Its interval '"
                            + Words.shortened(cron, 40)
                            + "' is not one of minutes or hours."));
    if (cron.contains(",")) {
      findings.warn(
          line, "the timer " + name, "speaks every " + minutes + " minutes, and not by the clock.");
    }
    return new Timers.Timer(
        name,
        messages(item, name),
        minutes,
        item.get("lines").seconds(),
        !item.get("enabled").flag(true));
  }

  private Timers.Timer streamElements(Item item, String name, int line) {
    Item online = item.get("online");
    boolean whileLive = online.get("enabled").flag(true);
    if (item.get("offline").get("enabled").flag(false)) {
      findings.warn(
          line,
          "the timer " + name,
          whileLive
              ? "speaks only while you are live."
              : "is turned off, since timers here speak only while you are live.");
    }
    if (!item.get("titleKeywords").items().isEmpty() || !item.get("categories").items().isEmpty()) {
      findings.warn(line, "the timer " + name, "speaks whatever the title and the category.");
    }
    int minutes =
        (online.get("interval").seconds() > 0 ? online : item.get("offline"))
            .get("interval")
            .seconds();
    return new Timers.Timer(
        name,
        messages(item, name),
        minutes,
        item.get("chatLines").seconds(),
        !whileLive || !item.get("enabled").flag(true));
  }

  private List<String> messages(Item item, String name) {
    List<Item> several = item.get("messages").items();
    return (several.isEmpty() ? List.of(item.get("message")) : several)
        .stream().map(each -> findings.translated(each.text(), name)).toList();
  }

  /** The mean time between the runs of a cron expression that is the same each day. */
  private static Optional<Integer> minutesOf(String cron) {
    List<String> fields = Words.first(7, cron);
    if (fields.size() == 1 && cron.matches("\\d{1,4}")) {
      return Optional.of(Integer.valueOf(cron));
    }
    if (fields.size() != 5 || !fields.subList(2, 5).stream().allMatch("*"::equals)) {
      return Optional.empty();
    }
    return step(fields.get(0), 60)
        .flatMap(
            minutes ->
                step(fields.get(1), 24).map(hours -> Math.min(minutes * hours, MINUTES_A_DAY)));
  }

  private static Optional<Integer> step(String field, int range) {
    if (field.matches("(?:\\*|[\\d-]{1,5})/\\d{1,4}")) {
      return Optional.of(Integer.valueOf(field.substring(field.indexOf('/') + 1)));
    }
    return field.equals("*")
        ? Optional.of(1)
        : Optional.of(field)
            .filter(list -> list.length() < 200 && list.matches("\\d+(?:,\\d+)*"))
            .map(list -> range / list.split(",", -1).length);
  }
}
