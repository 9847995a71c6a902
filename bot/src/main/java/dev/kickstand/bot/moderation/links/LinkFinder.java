package dev.kickstand.bot.moderation.links;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.moderation.text.Characters;
import dev.kickstand.bot.moderation.text.Folded;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds links, also without a scheme, which the autolinking libraries pass over. */
public final class LinkFinder {
  private static final String LETTER = "[a-z0-9\\x{00E0}-\\x{052F}]";
  private static final String LABEL = LETTER + "++(?:[-_]++" + LETTER + "++){0,20}+";

  /** Spam bots write "site .com" or "site(dot)com" to get past link filters. */
  private static final String DOT = "(?:\\.| \\. ?(?=com\\b)| ?[(\\[](?:dot|\\.)[)\\]] ?)";

  private static final Pattern ANY_DOT = Pattern.compile(DOT);

  /** A path stops at a comma or another scheme, so that no link hides behind an allowed one. */
  private static final String PATH =
      "(?::\\d{1,5})?(?<path>[/?#][^ ,;|()<>\"]*?(?=https?://|[ ,;|()<>\"]|$))?";

  private static final Pattern CANDIDATE =
      Pattern.compile(
          "(?:(?:https?|ftp)://(?:[^ /?#\\\\]*@)?(?<explicit>[\\p{L}\\p{N}\\[%][^ /?#:\\\\,;|()<>\"!]*+)"
              + "|(?<!"
              + LETTER
              + ")(?<bare>"
              + LABEL
              + "(?:"
              + DOT
              + LABEL
              + "){1,20}+))"
              + PATH);

  private static final Pattern IP_ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
  private static final Pattern TRAILING_PUNCTUATION = Pattern.compile("(?<![./])[.!?:']++$");

  private LinkFinder() {}

  public static List<Link> in(Folded line) {
    List<Link> plain = plain(line);
    List<Link> disguised = DisguisedLinks.in(line);
    return disguised.isEmpty()
        ? plain
        : Stream.concat(
                plain.stream(),
                disguised.stream()
                    .filter(
                        link ->
                            plain.stream()
                                .noneMatch(
                                    other ->
                                        other.span().start() < link.span().end()
                                            && link.span().start() < other.span().end())))
            .toList();
  }

  private static List<Link> plain(Folded line) {
    String text = line.text();
    if (!mayHoldLink(text)) {
      return List.of();
    }
    List<Link> links = new ArrayList<>();
    for (Matcher match = CANDIDATE.matcher(text); match.find(); ) {
      boolean explicit = match.start("explicit") >= 0;
      if (explicit || isLink(match)) {
        String host = typed(line, match, explicit ? "explicit" : "bare");
        links.add(
            new Link(host, typed(line, match, "path"), line.source(match.start(), match.end())));
      }
    }
    return links;
  }

  /** Spares most lines the regex: a dot that ends a sentence is no part of a name. */
  private static boolean mayHoldLink(String text) {
    for (int dot = text.indexOf('.');
        dot >= 0 && dot + 1 < text.length();
        dot = text.indexOf('.', dot + 1)) {
      char next = text.charAt(dot + 1);
      if (next != '.' && (next != ' ' || text.startsWith("com", dot + 2))) {
        return true;
      }
    }
    return text.contains("://") || text.contains("(dot") || text.contains("[dot");
  }

  private static boolean isLink(Matcher match) {
    String host = match.group("bare");
    List<String> labels = List.of(ANY_DOT.split(host, -1));
    String path = requireNonNullElse(match.group("path"), "");
    boolean hasPath = path.length() > 1 && path.startsWith("/");
    if (IP_ADDRESS.matcher(host).matches()) {
      return hasPath || match.group().startsWith(":", host.length());
    }
    return (labels.size() > 2 && labels.get(0).equals("www"))
        || labels.stream().skip(1).anyMatch(TopLevelDomains::isRarelyAWord)
        || (hasPath && TopLevelDomains.isAmbiguous(labels.get(labels.size() - 1)));
  }

  private static String typed(Folded line, Matcher match, String group) {
    if (match.start(group) < 0) {
      return "";
    }
    StringBuilder visible = new StringBuilder();
    line.source(match.start(group), match.end(group))
        .in(line.original())
        .codePoints()
        .filter(c -> !Characters.isInvisible(c))
        .forEach(visible::appendCodePoint);
    return TRAILING_PUNCTUATION.matcher(visible).replaceFirst("").toLowerCase(Locale.ROOT);
  }
}
