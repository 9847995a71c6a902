package dev.kickstand.relay;

import dev.kickstand.event.User;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How a relay's lines look, and which are left out. It can hold bad values, as a form does.
 *
 * @param prefix stands before each line; blank for the source's platform, such as {@code [KICK]}
 * @param mask the character that hides a banned word
 * @param bots the accounts whose lines are not relayed, by name
 * @param targetFilters whether a line that the target's filters would remove is withheld
 */
public record RelayOptions(
    String prefix, BannedWords bannedWords, String mask, List<String> bots, boolean targetFilters) {
  public static final RelayOptions DEFAULTS =
      new RelayOptions(
          "",
          BannedWords.CENSOR,
          "*",
          List.of(
              "botrix",
              "botrixoficial",
              "fossabot",
              "kickbot",
              "moobot",
              "nightbot",
              "restreambot",
              "streamelements",
              "streamlabs"),
          true);

  private static final int MAX_PREFIX = 25;
  private static final int MAX_BOTS = 100;
  private static final Pattern VISIBLE = Pattern.compile("[\\p{L}\\p{N}\\p{P}\\p{S}]");
  private static final Pattern BOT = Pattern.compile("[^\\p{C}]{1,64}");

  /** What becomes of a line that holds a banned word. */
  public enum BannedWords {
    CENSOR,
    DROP
  }

  public RelayOptions {
    prefix = prefix.strip();
    bots =
        bots.stream()
            .map(RelayOptions::plainName)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
  }

  /** A message for each field that is wrong, by the field's name. */
  public Map<String, String> problems() {
    Map<String, String> problems = new LinkedHashMap<>();
    if (prefix.length() > MAX_PREFIX) {
      problems.put("prefix", "must be at most " + MAX_PREFIX + " characters");
    } else if (!prefix.isEmpty()
        && (!VISIBLE.matcher(prefix).lookingAt() || "!/.".indexOf(prefix.charAt(0)) >= 0)) {
      problems.put("prefix", "must begin with a visible character other than ! / or .");
    } else if (!TextSanitizer.text(prefix).equals(prefix)) {
      problems.put("prefix", "must be plain text on one line, without emote markup or a lone |");
    }
    if (!VISIBLE.matcher(mask).matches() || mask.equals("|")) {
      problems.put("mask", "must be one visible character other than |");
    }
    if (bots.size() > MAX_BOTS || !bots.stream().allMatch(BOT.asMatchPredicate())) {
      problems.put("bots", "must be at most " + MAX_BOTS + " names of up to 64 characters");
    }
    return problems;
  }

  /** The prefix that lines from this source get. */
  public String prefixFor(RelaySource source) {
    return prefix.isEmpty() ? "[" + source.site().toUpperCase(Locale.ROOT) + "]" : prefix;
  }

  boolean listsAsBot(User sender) {
    return bots.contains(plainName(sender.login())) || bots.contains(plainName(sender.name()));
  }

  private static String plainName(String name) {
    return name.strip().replaceFirst("^@", "").toLowerCase(Locale.ROOT);
  }
}
