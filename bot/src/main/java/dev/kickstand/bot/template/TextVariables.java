package dev.kickstand.bot.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Variables that make other text of their arguments. */
final class TextVariables {
  private static final int MAX_REPEATS = 500;

  private record Repeat(int times, String phrase) {}

  private TextVariables() {}

  static List<Variable> all() {
    return List.of(
        Variable.of(
                "querystring",
                "",
                use ->
                    encoded(
                        use.arguments().isEmpty()
                            ? ChatVariables.query(use)
                            : String.join(" ", use.arguments())))
            .withArguments("", any -> {}),
        of("queryescape", TextVariables::encoded),
        of("pathescape", TextVariables::inPath),
        of("urlencode", TextVariables::inPath),
        of("urldecode", TextVariables::decoded),
        of("tweet", text -> "https://x.com/intent/tweet?text=" + inPath(text)),
        of("x", text -> "https://x.com/intent/tweet?text=" + inPath(text)),
        of("bluesky", text -> "https://bsky.app/intent/compose?text=" + inPath(text)),
        of("threads", text -> "https://www.threads.net/intent/post?text=" + inPath(text)),
        ParsedVariable.of(
            "repeat", "", "", TextVariables::repeat, (use, repeat) -> repeated(repeat)),
        arithmetic("math", "the result", "%s"),
        arithmetic("round", "", "round(%s)"));
  }

  private static Variable of(String name, UnaryOperator<String> change) {
    return ParsedVariable.of(
        name, "", "", words -> String.join(" ", words), (use, text) -> change.apply(text));
  }

  private static Variable arithmetic(String name, String description, String form) {
    return ParsedVariable.of(
        name,
        "2 + 3 * 4",
        description,
        words -> Arithmetic.parse(form.formatted(String.join(" ", words))),
        (use, sum) -> sum.result(use.random()));
  }

  private static String encoded(String text) {
    return URLEncoder.encode(Words.shortened(text, Template.MAX_OUTPUT), UTF_8);
  }

  private static String inPath(String text) {
    return encoded(text).replace("+", "%20");
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return text;
    }
  }

  private static Repeat repeat(List<String> words) {
    if (words.size() < 2 || !words.get(0).matches("\\d{1,9}")) {
      throw new BadInputException("needs a number and a text");
    }
    return new Repeat(
        Math.min(Integer.parseInt(words.get(0)), MAX_REPEATS),
        String.join(" ", words.subList(1, words.size())));
  }

  private static String repeated(Repeat repeat) {
    int fitting = Math.min(repeat.times(), Template.MAX_OUTPUT / (repeat.phrase().length() + 1));
    return String.join(
        " ", Collections.nCopies(Math.max(fitting, Math.min(1, repeat.times())), repeat.phrase()));
  }
}
