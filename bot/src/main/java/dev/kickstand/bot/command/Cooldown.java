package dev.kickstand.bot.command;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.handler.Channel;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/**
 * How long a command stays silent after it has answered.
 *
 * @param globalSeconds for everyone
 * @param userSeconds for the one whom it answered
 * @param moderatorsSkip whether moderators neither wait for it nor start it
 */
public record Cooldown(int globalSeconds, int userSeconds, boolean moderatorsSkip) {
  public static final Cooldown NONE = new Cooldown(0, 0, false);

  private static final int MAX_SECONDS = 7 * 24 * 60 * 60;

  /** Who started a wait, so that a retry of that event knows it for its own. */
  record Hold(String eventId, Instant until) {
    boolean blocks(Event event, Instant now) {
      return now.isBefore(until) && !eventId.equals(event.id());
    }
  }

  public Map<String, String> problems() {
    return new Problems()
        .between("globalSeconds", globalSeconds, 0, MAX_SECONDS)
        .between("userSeconds", userSeconds, 0, MAX_SECONDS)
        .byField();
  }

  /** Whether the command may answer this line. If so, the waits start. */
  boolean pass(Command command, ChatMessage line, Channel channel) {
    // Both are read first, so that a line which one of them stops does not start the other.
    return !stops(command, line, channel)
        && waits(command, line).entrySet().stream()
            .allMatch(wait -> start(wait.getKey(), wait.getValue(), line, channel));
  }

  boolean stops(Command command, ChatMessage line, Channel channel) {
    return waits(command, line).keySet().stream().anyMatch(key -> isHeld(key, line, channel));
  }

  /** Those that apply to this line, by their key in memory. */
  Map<String, Duration> waits(Command command, ChatMessage line) {
    if (moderatorsSkip && CommandCall.isFromModerator(line)) {
      return Map.of();
    }
    String name = Words.fold(command.name());
    Map<String, Duration> waits = new TreeMap<>();
    waits.put("cooldown:" + name, Duration.ofSeconds(globalSeconds));
    waits.put("user-cooldown:" + line.sender().id() + ":" + name, Duration.ofSeconds(userSeconds));
    waits.values().removeIf(Duration::isZero);
    return waits;
  }

  private static boolean isHeld(String key, Event event, Channel channel) {
    return channel
        .memory()
        .get(key, Hold.class)
        .filter(hold -> hold.blocks(event, channel.now()))
        .isPresent();
  }

  private static boolean start(String key, Duration wait, Event event, Channel channel) {
    Instant now = channel.now();
    Hold ours = new Hold(event.id(), now.plus(wait));
    Hold held =
        channel
            .memory()
            .update(
                key, Hold.class, wait, old -> old.filter(it -> it.blocks(event, now)).orElse(ours));
    return held.eventId().equals(event.id());
  }
}
