package dev.kickstand.bot.moderation;

import dev.kickstand.api.ApiException;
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

/** What is done about one line that broke a rule. A retry repeats no strike and no warning. */
final class Enforcement {
  /** During a spam wave, a warning for each line would be a second wave. */
  private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(30);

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

  void carryOut() {
    Optional<String> notDeleted = refusal(() -> channel.controls().deleteMessage(line.messageId()));
    Penalty due = settings.penaltyFor(addStrike());
    Optional<String> notPunished = punish(due);
    if (due != Penalty.DELETE && notPunished.isEmpty()) {
      log(due.key(), notDeleted);
    } else {
      log(notDeleted.isEmpty() ? Penalty.DELETE.key() : "none", notDeleted.or(() -> notPunished));
    }
    if (due != Penalty.BAN
        && !settings.silent()
        && channel.can(Permission.CHAT)
        && takeTurnToWarn()) {
      String warning =
          settings.message().isBlank() ? violation.rule().warning() + "." : settings.message();
      channel.say("@" + senderName() + ", " + warning);
    }
  }

  private int addStrike() {
    Duration keep = Duration.ofMinutes(filters.strikeMinutes());
    return channel
        .memory()
        .update(
            "strikes:" + line.sender().id(), Integer.class, keep, strikes -> strikes.orElse(0) + 1);
  }

  /** Returns why it could not be done. */
  private Optional<String> punish(Penalty penalty) {
    if (penalty == Penalty.DELETE) {
      return Optional.empty();
    }
    if (!channel.can(Permission.BAN_USERS)) {
      return Optional.of("the streamer has not granted timeouts and bans");
    }
    String user = line.sender().id();
    String reason = "Automatic: " + violation.rule().key() + " filter";
    Duration length = Duration.ofSeconds(settings.timeoutSeconds());
    return penalty == Penalty.BAN
        ? refusal(() -> channel.controls().ban(user, reason))
        : refusal(() -> channel.controls().timeout(user, length, reason));
  }

  /** A refusal is final, as when a moderator was faster. Other failures are left to the retry. */
  private static Optional<String> refusal(Runnable call) {
    try {
      call.run();
      return Optional.empty();
    } catch (ApiException.Refused e) {
      return Optional.of("the platform refused: " + e.reason());
    }
  }

  private void log(String action, Optional<String> failure) {
    Map<String, String> details = new LinkedHashMap<>();
    details.put("rule", violation.rule().key());
    details.put("action", action);
    details.put("user", senderName());
    details.put("why", violation.why());
    failure.ifPresent(cause -> details.put("failure", cause));
    channel.note("moderated", details);
  }

  private boolean takeTurnToWarn() {
    LastWarning mine = new LastWarning(line.messageId(), line.at());
    LastWarning latest =
        channel
            .memory()
            .update(
                "last-warning",
                LastWarning.class,
                Duration.ofHours(1),
                last ->
                    last.filter(other -> other.at().plus(BETWEEN_WARNINGS).isAfter(line.at()))
                        .orElse(mine));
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
