package dev.kickstand.bot.moderation.links;

import dev.kickstand.bot.moderation.text.Folded;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the addresses that read like a typing error or a sentence: {@code name.online}, {@code
 * name. com}, {@code name dot com}. Each needs a sign of advertising, the stronger the more it
 * could be ordinary words.
 */
final class DisguisedLinks {
  private static final String TELLING = "c[o0]m|net|org|ru|su|io|gg|tv|xyz|biz|info|cc|ly";
  private static final String WORDS =
      "online|live|shop|store|site|top|pro|space|fun|club|link|website|tech|vip|app|stream|promo|click|world|cloud|co|me|us";
  private static final Pattern CANDIDATE =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}@-])(?=(?<name>[a-z][a-z0-9-]{2,40}+)(?<dot> ?[.,·•*_。] ?| ?[(\\[{]? ?(?:d[o0]t|point|punto|\\.) ?[)\\]}]? ?| )"
              + "(?:(?<telling>"
              + TELLING
              + ")|(?<word>"
              + WORDS
              + "))(?![\\p{L}\\p{N}'’]))");

  private static final Pattern AFTER_AUDIENCE =
      Pattern.compile(
          Advertising.AUDIENCE
              + "(?: (?:here|now|today|only))?[^\\p{L}\\p{N}]{0,4}(?: (?:on|at|from|via|in|en|auf|bei)[^\\p{L}\\p{N}]{1,4})?$");
  private static final Pattern AFTER_INVITATION =
      Pattern.compile("\\b(?:visit|go to|check out|website|site):? $");
  private static final Pattern MORE_WORDS = Pattern.compile(" ?,? \\p{L}");
  private static final Pattern TRADE_NAME =
      Pattern.compile(
          "\\p{L}{3}\\d|.(?:viewer|follower|boost|smm)|(?:viewer|follower|boost|smm|stream|follow)s?(?!ing|ed|er)\\p{L}{3}");

  /** What follows "viewers" or "viewers on" in a sentence. */
  private static final Pattern ORDINARY =
      Pattern.compile(
          ".{1,3}|.*(?:ing|ed|ly|day|ever|here|time|one|body)|twitch|kick|youtube|tiktok|insta(?:gram)?|twitter|discord|reddit|facebook"
              + "|streams?|channel|chat|earth|planet|platform|internet|tonight|again|already|though|then|than|that|this|they|them|from|with|your|their"
              + "|are|were|will|have|went|come|came|just|also|still|right|much|more|most|many|very|some|such|like|love|want|need|watch|please|guys|dude|lmao"
              + "|home|work|night|week|year|month|average|first|last|next|sale|line|phone|mobile|(?:view|follow|stream)(?:er)?s?");

  private static final int LOOK_BACK = 40;

  private DisguisedLinks() {}

  static List<Link> in(Folded line) {
    String text = line.text();
    boolean hasAudience =
        Advertising.mentionsAudience(text) || Advertising.tellsToRemoveSpace(text);
    if (!hasAudience && !text.contains(" dot ") && !text.contains("visit ")) {
      return List.of();
    }
    List<Link> links = new ArrayList<>();
    for (Matcher match = CANDIDATE.matcher(text); match.find(); ) {
      if (!ORDINARY.matcher(match.group("name")).matches()
          && isAdvertised(match, text, hasAudience)) {
        String ending = match.start("telling") >= 0 ? "telling" : "word";
        String name = line.source(match.start("name"), match.end("name")).in(line.original());
        links.add(
            new Link(
                name.toLowerCase(Locale.ROOT) + "." + match.group(ending),
                "",
                line.source(match.start(), match.end(ending))));
      }
    }
    return links;
  }

  private static boolean isAdvertised(Matcher match, String text, boolean hasAudience) {
    String dot = match.group("dot");
    boolean telling = match.start("telling") >= 0;
    boolean spelled = dot.matches(".*d[o0]t.*");
    // These end a sentence or a word, where the others are in no sentence at all.
    boolean natural =
        List.of(". ", ", ", " ").contains(dot) || dot.contains("point") || dot.contains("punto");
    String before = text.substring(Math.max(0, match.start() - LOOK_BACK), match.start());
    if (!hasAudience) {
      return !natural && (telling || spelled) && AFTER_INVITATION.matcher(before).find();
    }
    boolean introduced =
        AFTER_AUDIENCE.matcher(before).find() || AFTER_INVITATION.matcher(before).find();
    boolean tradeName = TRADE_NAME.matcher(match.group("name")).find();
    boolean selling = Advertising.sellsAudience(text) || Advertising.tellsToRemoveSpace(text);
    boolean praising = selling || Advertising.praisesAudience(text);
    boolean endsThere =
        !MORE_WORDS
            .matcher(text)
            .region(match.end(telling ? "telling" : "word"), text.length())
            .lookingAt();
    if (natural) {
      return telling
          ? (introduced && (endsThere || tradeName))
              || (praising && tradeName)
              || (selling && endsThere)
          : (tradeName && praising && (introduced || endsThere))
              || (introduced && selling && endsThere && !dot.equals(" "));
    }
    return tradeName
        || selling
        || (telling && (introduced || praising))
        || (introduced && (endsThere || praising));
  }
}
