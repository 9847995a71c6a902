package dev.kickstand.bot.template;

import dev.kickstand.handler.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The argument of {@code $(urlfetch)}.
 *
 * @param origins those that its author wrote out, which are all that it can reach
 */
record FetchAddress(List<Node> parts, List<String> origins, boolean json) {
  private static final Pattern JSON = Pattern.compile("(?i)^json\\s+");
  private static final Pattern BARE_HOST =
      Pattern.compile("(?i)(?:[a-z0-9-]+\\.)+[a-z]{2,}(?:[/?]|$)");
  private static final Pattern ORIGIN =
      Pattern.compile(
          "(?i)https?://(?:[a-z0-9-]++(?:\\.[a-z0-9-]++)*+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5}+)?+(?![.:@\\w])");

  static FetchAddress of(Node.Word argument) {
    List<Node> parts = new ArrayList<>(argument.parts());
    String start = textAt(parts, 0);
    boolean json = JSON.matcher(start).find();
    String rest = JSON.matcher(start).replaceFirst("");
    boolean quoted = rest.matches("(?s)[\"'].*");
    String address = rest.substring(quoted ? 1 : 0);
    if (!start.isEmpty()) {
      parts.set(
          0, new Node.Text((BARE_HOST.matcher(address).lookingAt() ? "https://" : "") + address));
    }
    int last = parts.size() - 1;
    if (!textAt(parts, last).isEmpty()) {
      parts.set(
          last,
          new Node.Text(
              textAt(parts, last).stripTrailing().replaceFirst(quoted ? "[\"']$" : "$", "")));
    }
    parts.removeIf(part -> part.source().isEmpty());
    return new FetchAddress(parts, originsOf(parts), json);
  }

  static void check(List<String> asWritten) {
    if (of(new Node.Word(Parser.parse(String.join(" ", asWritten)))).origins.isEmpty()) {
      throw new BadInputException(
          "needs an address whose host is written out, such as https://example.com/$(1)");
    }
  }

  /** Where a script or a choice makes the address, any that is written within it. */
  private static List<String> originsOf(List<Node> parts) {
    if (parts.isEmpty()) {
      return List.of();
    }
    Matcher origin = ORIGIN.matcher(parts.get(0).source());
    if (parts.get(0) instanceof Node.Variable) {
      return origin.results().map(MatchResult::group).distinct().toList();
    }
    return origin.lookingAt() ? List.of(origin.group()) : List.of();
  }

  private static String textAt(List<Node> parts, int index) {
    return !parts.isEmpty() && parts.get(index) instanceof Node.Text text ? text.source() : "";
  }
}
