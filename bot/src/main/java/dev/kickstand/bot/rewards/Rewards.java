package dev.kickstand.bot.rewards;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the bot does when a channel's rewards are redeemed. */
public record Rewards(List<Rule> rules) {
  public static final Setting<Rewards> SETTING =
      new Setting<>("rewards", Rewards.class, new Rewards(List.of()));

  /** The variables that a reply can use besides the usual ones. */
  public static final Set<String> VARIABLES = Set.of("reward", "cost", "input");

  /** What becomes of a pending redemption. */
  public enum Decision {
    @JsonProperty("accept")
    ACCEPT,
    @JsonProperty("reject")
    REJECT,
    /** It stays in the streamer's queue. */
    @JsonProperty("leave")
    LEAVE
  }

  /**
   * The rule for one reward.
   *
   * @param reward its title, in any case, or its id, which survives a renaming
   * @param reply empty to say nothing
   * @param title what people know an id by, for when the platform cannot say; may be empty
   */
  public record Rule(
      String reward,
      String reply,
      Decision decision,
      boolean disabled,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) String title) {
    public Rule {
      reward = requireNonNullElse(reward, "").strip();
      reply = requireNonNullElse(reply, "");
      decision = requireNonNullElse(decision, Decision.LEAVE);
      title = requireNonNullElse(title, "");
    }

    public Rule(String reward, String reply, Decision decision, boolean disabled) {
      this(reward, reply, decision, disabled, "");
    }

    public Rule titled(String newTitle) {
      return new Rule(reward, reply, decision, disabled, newTitle);
    }

    public Map<String, String> problems(Variables variables) {
      return new Problems()
          .filled("reward", reward, 100)
          .require(title.length() <= 100, "title", "must be at most 100 characters")
          .require(decision != Decision.LEAVE || !reply.isBlank(), "reply", "is empty")
          .ifAny("reply", variables.problemIn(reply, VARIABLES))
          .byField();
    }
  }

  public Rewards {
    rules = rules == null ? List.of() : List.copyOf(rules);
  }

  public Map<String, String> problems(Variables variables) {
    return new Problems()
        .atMost("rules", rules, 100)
        .each("rules", rules, rule -> rule.problems(variables))
        .distinct("rules", rules, "reward", rule -> List.of(rule.reward()))
        .byField();
  }

  /** The rule that a reward falls under, whether it is on or off. */
  public Optional<Rule> ruleFor(String id, String rewardTitle) {
    String title = Words.fold(rewardTitle.strip());
    return rules.stream()
        .filter(rule -> rule.reward().equals(id))
        .findFirst()
        .or(
            () ->
                rules.stream().filter(rule -> Words.fold(rule.reward()).equals(title)).findFirst());
  }
}
