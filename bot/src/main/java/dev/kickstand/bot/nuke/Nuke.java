package dev.kickstand.bot.nuke;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Role;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.RecentMessage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One use of {@code !nuke}. */
final class Nuke {
  /** What a handler may ask for. */
  private static final int MOST_EFFECTS = 1_000;

  private Nuke() {}

  /**
   * The matches that earlier nukes of the same phrase removed: those after one message, up to and
   * with another.
   */
  record Removed(String after, String upTo) {
    static final Removed NONE = new Removed("", "");

    List<RecentMessage> leftOf(List<RecentMessage> matches) {
      List<String> ids = matches.stream().map(RecentMessage::messageId).toList();
      int first = ids.indexOf(after) + 1;
      int end = Math.max(first, ids.indexOf(upTo) + 1);
      return Stream.concat(
              matches.subList(0, first).stream(), matches.subList(end, matches.size()).stream())
          .toList();
    }
  }

  /** It holds the earlier state too, so that a retry removes the same messages. */
  record Progress(Removed before, Removed after) {}

  static void run(CommandContext call) {
    Channel channel = call.channel();
    NukeSettings settings = channel.settings().get(NukeSettings.SETTING);
    NukeRequest request = NukeRequest.of(call, Duration.ofSeconds(settings.timeoutSeconds()));
    boolean timesOut = !request.timeout().isZero() && channel.can(Permission.BAN_USERS);
    List<RecentMessage> matches =
        matches(request, call.line().at().minus(Duration.ofMinutes(settings.minutes())), channel);
    String lately = "the last " + Words.counted(settings.minutes(), "minute");
    if (matches.isEmpty()) {
      throw new BadInputException("No message of " + lately + " has that.");
    }
    Progress progress =
        channel
            .memory()
            .update(
                "kickstand.nuke:"
                    + Integer.toHexString(
                        Objects.hash(request.phrase(), request.timeout().toSeconds())),
                Progress.class,
                RecentMessage.KEPT,
                old -> {
                  Removed before = old.map(Progress::after).orElse(Removed.NONE);
                  List<RecentMessage> left = before.leftOf(matches);
                  int tooMany = tooMany(left, timesOut);
                  return new Progress(
                      before,
                      new Removed(
                          tooMany == 0 ? "" : left.get(tooMany - 1).messageId(),
                          matches.get(matches.size() - 1).messageId()));
                });
    List<RecentMessage> left = progress.before().leftOf(matches);
    if (left.isEmpty()) {
      throw new BadInputException("Those of " + lately + " were nuked already.");
    }
    int tooMany = tooMany(left, timesOut);
    List<RecentMessage> chosen = new ArrayList<>(left.subList(tooMany, left.size()));
    // The newest are on screen.
    Collections.reverse(chosen);
    chosen.forEach(message -> channel.effects().deleteMessage(message.messageId()));
    List<String> senders =
        chosen.stream().map(message -> message.sender().id()).distinct().toList();
    if (timesOut) {
      senders.forEach(
          id -> channel.effects().timeout(id, request.timeout(), "Nuked by " + call.senderName()));
    }
    channel.note(
        "nuke",
        Map.of(
            "phrase",
            request.phrase(),
            "messages",
            Integer.toString(chosen.size()),
            "viewers",
            Integer.toString(senders.size())));
    // It leaves out the phrase, which would be back in chat.
    call.reply(
        "Removing "
            + Words.counted(chosen.size(), "message")
            + " from "
            + Words.counted(senders.size(), "viewer")
            + (timesOut
                ? ", with a timeout of " + Durations.describe(request.timeout()) + "."
                : ".")
            + (timesOut || request.timeout().isZero()
                ? ""
                : " I may not time anyone out until the streamer connects again and allows it.")
            + (tooMany == 0 ? "" : " Send it again for the " + tooMany + " older ones."));
  }

  /** Oldest first. A viewer who was made a moderator a minute ago is spared too. */
  private static List<RecentMessage> matches(NukeRequest request, Instant since, Channel channel) {
    Predicate<String> matcher = request.matcher();
    List<RecentMessage> recent = channel.recentChat(since);
    Set<String> spared =
        recent.stream()
            .filter(each -> each.role().atLeast(Role.MODERATOR))
            .map(each -> each.sender().id())
            .collect(toSet());
    return recent.stream()
        .filter(each -> !spared.contains(each.sender().id()) && matcher.test(each.text()))
        .toList();
  }

  /** How many of the oldest must wait for another nuke. */
  private static int tooMany(List<RecentMessage> messages, boolean timesOut) {
    Set<String> senders = new HashSet<>();
    int effects = 0;
    for (int i = messages.size() - 1; i >= 0; i--) {
      effects += timesOut && senders.add(messages.get(i).sender().id()) ? 2 : 1;
      if (effects > MOST_EFFECTS) {
        return i + 1;
      }
    }
    return 0;
  }
}
