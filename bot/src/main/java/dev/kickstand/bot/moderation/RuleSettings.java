package dev.kickstand.bot.moderation;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.settings.Problems;
import java.util.List;
import java.util.Map;

/**
 * How a channel applies one rule.
 *
 * @param limit the most that a line may have, in the unit of {@link Rule#limit}
 * @param exempt the lowest level that the rule leaves alone; moderators always are
 * @param penalties for a sender's first strike, second, and so on; the last one repeats
 * @param message the warning, or empty for the rule's own
 */
public record RuleSettings(
    boolean enabled,
    int limit,
    Level exempt,
    List<Penalty> penalties,
    int timeoutSeconds,
    boolean silent,
    String message) {

  private static final List<Penalty> ESCALATION = List.of(Penalty.DELETE, Penalty.TIMEOUT);
  private static final int TIMEOUT_SECONDS = 600;
  private static final int MAX_TIMEOUT_SECONDS = 7 * 24 * 60 * 60;
  private static final int MAX_PENALTIES = 10;
  private static final int MAX_MESSAGE = 300;

  public RuleSettings {
    exempt = requireNonNullElse(exempt, Level.MODERATOR);
    penalties = penalties == null ? ESCALATION : List.copyOf(penalties);
    message = requireNonNullElse(message, "");
  }

  /** Words are on, so that a list works as soon as it has an entry. */
  static RuleSettings standard(Rule rule) {
    int limit = rule.limit().map(Rule.Limit::standard).orElse(0);
    return new RuleSettings(
        rule == Rule.WORDS, limit, Level.MODERATOR, ESCALATION, TIMEOUT_SECONDS, false, "");
  }

  public RuleSettings withEnabled(boolean enabled) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  public RuleSettings withLimit(int limit) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  public RuleSettings withExempt(Level exempt) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  public RuleSettings withPenalties(List<Penalty> penalties) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  public RuleSettings withTimeoutSeconds(int timeoutSeconds) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  public RuleSettings withSilent(boolean silent) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  public RuleSettings withMessage(String message) {
    return new RuleSettings(enabled, limit, exempt, penalties, timeoutSeconds, silent, message);
  }

  Penalty penaltyFor(int strike) {
    return penalties.isEmpty()
        ? Penalty.DELETE
        : penalties.get(Math.min(strike, penalties.size()) - 1);
  }

  Map<String, String> problems(Rule rule) {
    Problems problems = new Problems();
    rule.limit()
        .ifPresent(
            range -> problems.require(range.admits(limit), "limit", "must be " + range.describe()));
    return problems
        .require(exempt != Level.EVERYONE, "exempt", "cannot be everyone; turn the filter off")
        .require(exempt != Level.BROADCASTER, "exempt", "always includes moderators")
        .require(!penalties.isEmpty(), "penalties", "must hold at least one")
        .atMost("penalties", penalties, MAX_PENALTIES)
        .between("timeoutSeconds", timeoutSeconds, 1, MAX_TIMEOUT_SECONDS)
        .require(
            message.length() <= MAX_MESSAGE,
            "message",
            "must be at most " + MAX_MESSAGE + " characters")
        .byField();
  }
}
