package dev.kickstand.local.harness;

import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Searches what left the functions for tokens, secrets, stream keys and e-mail addresses. */
public final class Leaks {
  private static final int PREFIX = 8;
  private static final int CONTEXT = 120;

  /** The simulated Twitch forgets its old tokens, but they all have this form. */
  private static final Pattern TWITCH_TOKEN = Pattern.compile("twitch-[\\w-]{43}(?![\\w-])");

  private final Map<String, List<String>> byPrefix;

  /** Rules out most places in a text without making a string of each. */
  private final BitSet firstPairs = new BitSet();

  Leaks(Stream<String> secrets) {
    byPrefix =
        secrets
            .filter(secret -> secret.length() >= PREFIX)
            .collect(groupingBy(secret -> secret.substring(0, PREFIX)));
    byPrefix.keySet().forEach(prefix -> firstPairs.set(pair(prefix, 0)));
  }

  /** An excerpt of each text that holds a secret. */
  public List<String> in(Stream<String> texts) {
    return texts
        .flatMap(
            text ->
                find(text).stream()
                    .mapToObj(
                        at ->
                            text.substring(
                                Math.max(0, at - CONTEXT), Math.min(text.length(), at + CONTEXT))))
        .toList();
  }

  private OptionalInt find(String text) {
    Matcher token = TWITCH_TOKEN.matcher(text);
    if (text.contains("twitch-") && token.find()) {
      return OptionalInt.of(token.start());
    }
    for (int at = 0; at <= text.length() - PREFIX; at++) {
      if (firstPairs.get(pair(text, at)) && secretStarts(text, at)) {
        return OptionalInt.of(at);
      }
    }
    return OptionalInt.empty();
  }

  private boolean secretStarts(String text, int at) {
    for (String secret : byPrefix.getOrDefault(text.substring(at, at + PREFIX), List.of())) {
      if (text.startsWith(secret, at)) {
        return true;
      }
    }
    return false;
  }

  private static int pair(String text, int at) {
    return (text.charAt(at) << 8) ^ text.charAt(at + 1);
  }
}
