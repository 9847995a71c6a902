package dev.kickstand.bot.moderation.chat;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.RuleSettings;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.handler.Settings;
import java.util.Arrays;

/** The settings, put into a line of chat. */
final class Summaries {
  private Summaries() {}

  static String overview(Settings settings) {
    Filters filters = settings.get(Filters.SETTING);
    return "Filters on: "
        + names(filters, true)
        + ". Off: "
        + names(filters, false)
        + ". A permit lasts "
        + filters.permitSeconds()
        + " s, and strikes "
        + filters.strikeMinutes()
        + " min.";
  }

  static String of(Rule rule, Settings settings) {
    RuleSettings set = settings.get(Filters.SETTING).of(rule);
    return "The "
        + rule.key()
        + " filter is "
        + (set.enabled() ? "on" : "off")
        + ": "
        + scope(rule, set, settings)
        + "; "
        + set.penalties().stream()
            .map(penalty -> describe(penalty, set))
            .collect(joining(", then "))
        + "; exempt from "
        + set.exempt().key()
        + " up"
        + (set.silent() ? "; silent." : ".");
  }

  static String usage(Rule rule) {
    String own =
        switch (rule) {
          case WORDS -> "add, remove, allow, disallow, ";
          case LINKS -> "allow, disallow, ";
          case ADS -> "";
          case CAPS -> "limit, allow, disallow, ";
          default -> "limit, ";
        };
    return "the "
        + rule.key()
        + " filter takes on, off, "
        + own
        + "exempt, penalty, timeout, silent or message";
  }

  private static String scope(Rule rule, RuleSettings set, Settings settings) {
    return switch (rule) {
      case WORDS -> {
        WordList list = settings.get(WordList.SETTING);
        int skipped = list.skipped().size();
        yield list.entries().size()
            + " banned, "
            + list.allowed().size()
            + " allowed"
            + (skipped == 0 ? "" : ", " + skipped + " skipped as too costly (see the dashboard)");
      }
      case LINKS -> settings.get(Filters.SETTING).allowedLinks().size() + " allowed";
      case ADS -> "offers of viewers, and \"add me on Discord\"";
      default -> "at most " + set.limit() + " " + rule.limit().orElseThrow().unit();
    };
  }

  private static String describe(Penalty penalty, RuleSettings set) {
    return penalty == Penalty.TIMEOUT ? "timeout of " + set.timeoutSeconds() + " s" : penalty.key();
  }

  private static String names(Filters filters, boolean enabled) {
    String names =
        Arrays.stream(Rule.values())
            .filter(rule -> filters.of(rule).enabled() == enabled)
            .map(Rule::key)
            .collect(joining(", "));
    return names.isEmpty() ? "none" : names;
  }
}
