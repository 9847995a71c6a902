package dev.kickstand.bot.moderation;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.moderation.links.AllowedLink;
import dev.kickstand.bot.moderation.links.Link;
import dev.kickstand.bot.moderation.text.CharacterCounts;
import dev.kickstand.bot.moderation.text.Repetition;
import dev.kickstand.bot.moderation.words.WordMatcher;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Holds a line against the rules that a channel has turned on. It reads settings and no more. */
final class RuleChecker {
  private static final Setting.Derived<Filters, RuleChecker> OF_CHANNEL =
      Filters.SETTING.derive(RuleChecker::new);

  /** Below these counts a share says little: "GG WP" and ":-)" are fine. */
  private static final int FEWEST_CAPITALS = 12;

  private static final int FEWEST_SYMBOLS = 12;

  private final Map<Rule, RuleSettings> enabled = new EnumMap<>(Rule.class);
  private final List<AllowedLink> allowedLinks;
  private final Set<String> emotes;

  private RuleChecker(Filters filters) {
    for (Rule rule : Rule.values()) {
      if (filters.of(rule).enabled()) {
        enabled.put(rule, filters.of(rule));
      }
    }
    emotes = Set.copyOf(filters.emotes());
    allowedLinks =
        filters.allowedLinks().stream().flatMap(text -> AllowedLink.parse(text).stream()).toList();
  }

  static Optional<Violation> inspect(
      List<ChatMessage.Fragment> fragments, Settings settings, BiPredicate<Rule, Level> isExempt) {
    RuleChecker inspector = settings.get(OF_CHANNEL);
    AnalyzedLine line = new AnalyzedLine(fragments);
    for (Map.Entry<Rule, RuleSettings> each : inspector.enabled.entrySet()) {
      Rule rule = each.getKey();
      Optional<String> why = inspector.breach(rule, each.getValue().limit(), line, settings);
      if (why.isPresent() && !isExempt.test(rule, each.getValue().exempt())) {
        return Optional.of(new Violation(rule, why.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<String> breach(Rule rule, int limit, AnalyzedLine line, Settings settings) {
    return switch (rule) {
      case WORDS -> bannedWord(line, settings.get(WordMatcher.OF_CHANNEL));
      case LINKS -> forbiddenLink(line);
      case ADS -> Pitches.in(line.folded());
      case LENGTH -> over(rule, limit, line.length());
      case EMOTES -> over(rule, limit, line.emotesAndEmoji());
      case CAPS -> over(rule, limit, percentCapitals(line));
      case SYMBOLS ->
          over(
              rule,
              limit,
              percent(line.counts().symbols(), line.counts().letters(), FEWEST_SYMBOLS));
      case REPEATS -> over(rule, limit, Repetition.over(limit, line.folded()).orElse(0));
    };
  }

  private static Optional<String> bannedWord(AnalyzedLine line, WordMatcher words) {
    List<WordMatcher.Hit> hits = words.isEmpty() ? List.of() : words.hits(line.folded());
    return hits.isEmpty()
        ? Optional.empty()
        : Optional.of("matches the entry '" + hits.get(0).entry() + "'");
  }

  private Optional<String> forbiddenLink(AnalyzedLine line) {
    for (Link link : line.links()) {
      if (allowedLinks.stream().noneMatch(allowed -> allowed.admits(link))) {
        return Optional.of("links to " + link.host());
      }
    }
    return Optional.empty();
  }

  /** Emotes are looked for only in a line that has enough capitals to matter. */
  private int percentCapitals(AnalyzedLine line) {
    CharacterCounts counts =
        line.counts().capitals() < FEWEST_CAPITALS ? line.counts() : line.countsWithout(emotes);
    return percent(counts.capitals(), counts.lowercaseLetters(), FEWEST_CAPITALS);
  }

  private static Optional<String> over(Rule rule, int limit, int found) {
    return found <= limit
        ? Optional.empty()
        : rule.limit().map(range -> found + " " + range.unit() + ", and the limit is " + limit);
  }

  private static int percent(int these, int others, int fewest) {
    return these < fewest ? 0 : (int) (100L * these / (these + others));
  }
}
