package dev.kickstand.bot.moderation.links;

import dev.kickstand.bot.moderation.text.Folded;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The last labels that make a dotted name a link. */
final class TopLevelDomains {
  /** These are no everyday word and no file type, so a name that has one is a link as it stands. */
  private static final Set<String> TELLING =
      folded(
          "com net org edu gov info biz io gg tv ly ru рф ua uk eu fr nl cz dk fi hu gr jp kr cn br"
              + " mx tr tk gq cf pw ws fm nz za kz vn xyz icu cfd sbs cyou xxx");

  /** These need a path after them, or else ok.so and main.py would be punished. */
  private static final Set<String> AMBIGUOUS =
      folded(
          String.join(" ", Locale.getISOCountries())
              + " su ac app art best bet bid bio blog buzz cam casino chat click cloud club codes dev"
              + " download email fans free fun game games gay gift gifts gle help host life link live"
              + " lol ltd market media money monster mov network new news one online page party"
              + " porn pro promo run sale sex shop site social space store stream team tech today top"
              + " trade tube video vip watch website wiki win work world wtf zip zone");

  private TopLevelDomains() {}

  static boolean isRarelyAWord(String label) {
    return TELLING.contains(label) || label.startsWith("xn--");
  }

  static boolean isAmbiguous(String label) {
    return AMBIGUOUS.contains(label);
  }

  private static Set<String> folded(String labels) {
    return Set.copyOf(List.of(Folded.of(labels).text().split(" ", -1)));
  }
}
