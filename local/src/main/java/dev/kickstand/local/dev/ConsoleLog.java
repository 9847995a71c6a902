package dev.kickstand.local.dev;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.playground.RecentLogs;
import dev.kickstand.log.Log;
import dev.kickstand.simulator.Simulator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what the stack does in readable lines, and keeps the functions' JSON lines in a file. */
public final class ConsoleLog implements AutoCloseable {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
  private static final Set<String> HIDDEN_FIELDS =
      Set.of("time", "level", "message", "requestId", "eventId", "deliveryId", "messageId", "at");

  /** A viewer's text must not move the cursor or colour the terminal. */
  private static final Pattern CONTROL_CHARACTERS =
      Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

  private final RecentLogs recentLogs = new RecentLogs();
  private final PrintWriter terminal;
  private final PrintWriter file;
  private final boolean json;
  private final Clock clock;

  /** With {@code json}, the terminal gets the functions' lines as CloudWatch would. */
  public ConsoleLog(PrintWriter terminal, Path logFile, boolean json, Clock clock) {
    this.terminal = terminal;
    this.json = json;
    this.clock = clock;
    try {
      file = new PrintWriter(Files.newBufferedWriter(logFile), true);
    } catch (IOException e) {
      throw new CommandException("cannot write " + logFile + ": " + Log.describe(e), e);
    }
  }

  /** Makes text that came from outside safe to print. */
  public static String printable(String text) {
    return CONTROL_CHARACTERS.matcher(text).replaceAll("\uFFFD");
  }

  public void logged(String function, String line) {
    file.println(line);
    recentLogs.logged(function, line);
    JsonNode entry = Json.OWN.treeOrMissing(line);
    if (json) {
      terminal.println(line);
    } else if (entry.has("message")) {
      String level = entry.path("level").asText();
      String eventId = entry.path("eventId").asText();
      Stream<String> details =
          entry.properties().stream()
              .filter(field -> !HIDDEN_FIELDS.contains(field.getKey()))
              .map(field -> field.getKey() + "=" + field.getValue().asText());
      String detailText =
          Stream.concat(
                  eventId.length() < 8
                      ? Stream.empty()
                      : Stream.of("event=" + eventId.substring(0, 8)),
                  details)
              .collect(joining(" "));
      printLine(
          function,
          (level.equals("INFO") ? "" : level + " ")
              + entry.path("message").asText()
              + (detailText.isEmpty() ? "" : "  (" + detailText + ")"));
    }
  }

  /** The latest of the functions' lines. */
  RecentLogs recentLogs() {
    return recentLogs;
  }

  void chat(Simulator.ChatLine line) {
    printLine(
        line.channel().platform().key() + " chat", "<" + line.author().name() + "> " + line.text());
  }

  public void say(String text) {
    terminal.println(text);
  }

  @Override
  public void close() {
    file.close();
  }

  private void printLine(String who, String what) {
    terminal.println(
        String.format(
            Locale.ROOT,
            "%s  %-11s  %s",
            TIME.format(clock.instant().atZone(ZoneId.systemDefault())),
            who,
            printable(what)));
  }
}
