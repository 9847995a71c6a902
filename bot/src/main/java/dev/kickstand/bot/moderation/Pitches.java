package dev.kickstand.bot.moderation;

import dev.kickstand.bot.moderation.links.Advertising;
import dev.kickstand.bot.moderation.text.Folded;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the offers that spam bots make, with or without an address. */
final class Pitches {
  private static final String MESSENGER =
      "(?:d[il1!]s+[ck]+[o0]rd|d[i!]sc|dc|telegram|tg|whats ?app|insta(?:gram)?|snap(?:chat)?)";
  private static final Pattern ADD_ME =
      Pattern.compile(
          "\\b(?:(?:add(?:ing)?|hit|dm|message|msg|text|contact|ping|reach(?: out)?(?: to)?|connect with|chat with) me(?: up)?(?: (?:on|in|via|at|over|through)(?: my)?|,)?"
              + "|(?:let['’]?s|we can|can we) (?:connect|chat|talk|link up)(?: more| better)? (?:on|via|over)) "
              + MESSENGER
              + "\\b");
  private static final Pattern QUOTED =
      Pattern.compile("\\b(?:bots?|scam\\w*|spam\\w*|don['’]?t|never|did|didn['’]?t)\\b[^.!?]*$");
  private static final Pattern OFFER =
      Pattern.compile(
          "^\\W*(?:best|cheap|top|ai)(?: and (?:best|cheap))? (?:viewers|followers)(?: (?:and|&) \\w+)? (?:on|at) (?!twitch|kick|youtube|earth|the|this|here|a )"
              + "|\\b(?:wanna|want to) (?:become|be) famous\\? ?(?:buy|get)"
              + "|\\b(?:do you )?(?:want|need) more (?:viewers|followers)(?: and [^?]{0,60})?\\? ?(?:you can|visit|get|go|check|try|dm|i can|we )"
              + "|\\b(?:offer(?: you)?|(?:i|we) (?:can|will)) (?:a |the )?promot(?:e|ion(?: of| for)?) your (?:channel|stream)"
              + "|\\b(?:i|we) can (?:help you )?(?:get|bring|boost|grow)(?: you| your)? (?:(?:more|real|active|organic|\\d+k?\\+?) )+(?:viewers|followers)");
  private static final Pattern SALE_DETAILS =
      Pattern.compile(
          "^\\W*(?:cheap|buy)|\\*\\*\\*|[$€] ?\\d|\\d ?[$€]|\\b(?:prices?|discount|promo|trial|dm|(?:my|in) (?:bio|profile)|"
              + MESSENGER
              + ")\\b");
  private static final Pattern ARTIST =
      Pattern.compile(
          "\\bi(?:['’]?m| am) an? (?:\\w+ ){0,2}(?:artist|designer|illustrator)\\b.*\\b(?:portfolio|commissions?|my (?:work|art))\\b");

  // Quick looks that spare most lines the regexes.
  private static final List<String> MESSENGER_STEMS =
      List.of("ord", "0rd", "disc", "d!sc", " dc", "telegram", " tg", "whats", "insta", "snap");
  private static final List<String> ARTIST_STEMS = List.of("artist", "designer", "illustrator");

  private Pitches() {}

  /** What the line offers, if it is a pitch. */
  static Optional<String> in(Folded line) {
    String text = line.text();
    if (Advertising.mentionsAudience(text) && (OFFER.matcher(text).find() || sells(text))) {
      return Optional.of("offers viewers or followers");
    }
    if (hasAny(MESSENGER_STEMS, text) && asksToBeAdded(text)) {
      return Optional.of("asks to be added elsewhere");
    }
    return hasAny(ARTIST_STEMS, text) && ARTIST.matcher(text).find()
        ? Optional.of("offers artwork")
        : Optional.empty();
  }

  private static boolean asksToBeAdded(String text) {
    Matcher addMe = ADD_ME.matcher(text);
    return addMe.find() && !QUOTED.matcher(text).region(0, addMe.start()).find();
  }

  /** "Did he buy viewers?" is talk, so it takes a price, a contact or a hint at an address too. */
  private static boolean sells(String text) {
    return Advertising.tellsToRemoveSpace(text)
        || (Advertising.sellsAudience(text) && SALE_DETAILS.matcher(text).find());
  }

  private static boolean hasAny(List<String> stems, String text) {
    return stems.stream().anyMatch(text::contains);
  }
}
