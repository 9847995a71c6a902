package dev.kickstand.bot.moderation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kickstand.bot.moderation.links.AllowedLink;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.handler.Setting;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A channel's moderation settings, apart from its word list.
 *
 * @param rules those that the channel has set; read them with {@link #of}
 * @param allowedLinks hosts, each with an optional path, that anyone may link to
 * @param strikeMinutes how long after their last strike a sender starts afresh
 * @param emotes those of browser extensions that are no shouting, besides the common ones
 */
public record Filters(
    Map<Rule, RuleSettings> rules,
    List<String> allowedLinks,
    int permitSeconds,
    int strikeMinutes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> emotes) {
  public static final Setting<Filters> SETTING =
      new Setting<>("filters", Filters.class, new Filters(Map.of(), List.of(), 60, 60));

  private static final int MAX_ALLOWED_LINKS = 500;
  private static final int MAX_EMOTES = 2000;

  public Filters {
    rules = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(rules, Map.of())));
    allowedLinks = allowedLinks == null ? List.of() : List.copyOf(allowedLinks);
    emotes = emotes == null ? List.of() : List.copyOf(emotes);
  }

  public Filters(
      Map<Rule, RuleSettings> rules,
      List<String> allowedLinks,
      int permitSeconds,
      int strikeMinutes) {
    this(rules, allowedLinks, permitSeconds, strikeMinutes, List.of());
  }

  public RuleSettings of(Rule rule) {
    RuleSettings set = rules.get(rule);
    return set == null ? RuleSettings.standard(rule) : set;
  }

  public Filters with(Rule rule, UnaryOperator<RuleSettings> change) {
    Map<Rule, RuleSettings> changed = new TreeMap<>(rules);
    changed.put(rule, change.apply(of(rule)));
    return new Filters(changed, allowedLinks, permitSeconds, strikeMinutes, emotes);
  }

  public Filters withAllowedLinks(List<String> allowedLinks) {
    return new Filters(rules, allowedLinks, permitSeconds, strikeMinutes, emotes);
  }

  public Filters withPermitSeconds(int permitSeconds) {
    return new Filters(rules, allowedLinks, permitSeconds, strikeMinutes, emotes);
  }

  public Filters withStrikeMinutes(int strikeMinutes) {
    return new Filters(rules, allowedLinks, permitSeconds, strikeMinutes, emotes);
  }

  public Filters withEmotes(List<String> emotes) {
    return new Filters(rules, allowedLinks, permitSeconds, strikeMinutes, emotes);
  }

  public Map<String, String> problems() {
    Problems problems = new Problems();
    rules.keySet().forEach(rule -> problems.within("rules." + rule.key(), of(rule).problems(rule)));
    for (int i = 0; i < allowedLinks.size(); i++) {
      boolean isHost = AllowedLink.parse(allowedLinks.get(i)).isPresent();
      problems.require(isHost, "allowedLinks[" + i + "]", "must be a host such as example.com");
    }
    for (int i = 0; i < emotes.size(); i++) {
      problems.require(
          emotes.get(i).matches("\\S{1,100}"),
          "emotes[" + i + "]",
          "must be one word of up to 100 characters");
    }
    return problems
        .atMost("emotes", emotes, MAX_EMOTES)
        .atMost("allowedLinks", allowedLinks, MAX_ALLOWED_LINKS)
        .between("permitSeconds", permitSeconds, 5, Permits.LONGEST.toSeconds())
        .between("strikeMinutes", strikeMinutes, 1, 7 * 24 * 60)
        .byField();
  }
}
