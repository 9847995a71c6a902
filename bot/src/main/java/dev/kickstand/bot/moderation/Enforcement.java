package dev.kickstand.bot.moderation;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.hooks.ModerationLog;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Permission;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What is done about one line that broke a rule. A retry repeats no strike, penalty or warning. */
final class Enforcement {
  /** During a spam wave, a warning for each line would be a second wave. */
  private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(30);

  private static final String LAST_WARNING = "last-warning";

  private final ChatMessage line;
  private final Violation violation;
  private final Channel channel;
  private final Filters filters;
  private final RuleSettings settings;

  /** The line that the channel's latest warning was about. */
  record LastWarning(String messageId, Instant at) {}

  Enforcement(ChatMessage line, Violation violation, Channel channel) {
    this.line = line;
    this.violation = violation;
    this.channel = channel;
    this.filters = channel.settings().get(Filters.SETTING);
    this.settings = filters.of(violation.rule());
  }

  /** The memory that it uses for a line. */
  static Stream<String> memoryKeys(ChatMessage line) {
    return Stream.of(Strikes.key(line), LAST_WARNING);
  }

  void carryOut() {
    channel.effects().deleteMessage(line.messageId());
    ModerationLog.removed(line, violation.rule().key(), channel);
    Strikes strikes = judge();
    if (!line.id().equals(strikes.lineId())) {
      log(Penalty.DELETE, Optional.empty());
      return;
    }
    Penalty due = settings.penaltyFor(strikes.count());
    Penalty given = requireNonNullElse(strikes.penalty(), Penalty.DELETE);
    punish(given);
    log(
        given,
        Optional.of("the streamer has not allowed timeouts and bans").filter(why -> given != due));
    if (due != Penalty.BAN
        && !settings.silent()
        && channel.can(Permission.CHAT)
        && takeTurnToWarn()) {
      String warning =
          settings.message().isBlank() ? violation.rule().warning() + "." : settings.message();
      channel.say("@" + senderName() + ", " + warning, BETWEEN_WARNINGS);
    }
  }

  private Strikes judge() {
    Duration keep = Duration.ofMinutes(filters.strikeMinutes());
    return channel
        .memory()
        .update(
            Strikes.key(line),
            Strikes.class,
            keep,
            stored ->
                next(stored.filter(old -> !old.lapsed(keep, channel.now())).orElse(Strikes.NONE)));
  }

  /** A burst gets one penalty, unless a line in it is of a kind that is banned for. */
  private Strikes next(Strikes old) {
    if (old.covers(line, channel.effects())) {
      boolean worse =
          old.penalty() == Penalty.TIMEOUT && settings.penaltyFor(old.count()) == Penalty.BAN;
      return worse ? old.penalized(line, Penalty.BAN, channel.now()) : old;
    }
    Strikes struck = old.struck(line, channel.now());
    Penalty due = settings.penaltyFor(struck.count());
    return due != Penalty.DELETE && channel.can(Permission.BAN_USERS)
        ? struck.penalized(line, due, channel.now())
        : struck;
  }

  private void punish(Penalty penalty) {
    String user = line.sender().id();
    String reason = "Automatic: " + violation.rule().key() + " filter";
    if (penalty == Penalty.BAN) {
      channel.effects().ban(user, reason);
    } else if (penalty == Penalty.TIMEOUT) {
      channel.effects().timeout(user, Duration.ofSeconds(settings.timeoutSeconds()), reason);
    }
  }

  private void log(Penalty action, Optional<String> failure) {
    Map<String, String> details = new LinkedHashMap<>();
    details.put("rule", violation.rule().key());
    details.put("action", action.key());
    details.put("user", senderName());
    details.put("why", violation.why());
    failure.ifPresent(cause -> details.put("failure", cause));
    channel.note("moderated", details);
  }

  private boolean takeTurnToWarn() {
    LastWarning thisWarning = new LastWarning(line.messageId(), line.at());
    LastWarning latest =
        channel
            .memory()
            .update(
                LAST_WARNING,
                LastWarning.class,
                Duration.ofHours(1),
                last ->
                    last.filter(other -> other.at().plus(BETWEEN_WARNINGS).isAfter(line.at()))
                        .orElse(thisWarning));
    return latest.messageId().equals(line.messageId());
  }

  private String senderName() {
    User sender = line.sender();
    return Stream.of(sender.name(), sender.login())
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse(sender.id());
  }
}
