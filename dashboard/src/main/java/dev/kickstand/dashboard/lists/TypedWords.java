package dev.kickstand.dashboard.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.moderation.WordImport;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.page.TextFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What was typed into the box, read as a file of words is.
 *
 * @param remarks sentences about what could be read in another way, each after a space
 */
record TypedWords(List<String> entries, String remarks) {
  private static final Pattern AT_LINE = Pattern.compile("(?s)line (\\d{1,9}): (.*)");
  private static final Pattern COMMENT = Pattern.compile("\\h*(#|//).*");
  private static final String ABOUT_COMMENTS =
      " A line that begins with # or // is a comment. Put such a word in double quotes.";

  /** Throws {@link IllegalArgumentException} with what is wrong. */
  static TypedWords of(String typed) {
    String aboutComments = typed.lines().anyMatch(COMMENT.asMatchPredicate()) ? ABOUT_COMMENTS : "";
    if (typed.lines().allMatch(line -> line.isBlank() || COMMENT.matcher(line).matches())) {
      throw new IllegalArgumentException("Type at least one word." + aboutComments);
    }
    try {
      WordImport read = WordImport.of(TextFile.of(typed.getBytes(UTF_8), UTF_8));
      return new TypedWords(
          read.entries(),
          read.warnings().stream()
                  .map(warning -> " " + TextFormat.sentence(warning))
                  .collect(joining())
              + aboutComments);
    } catch (BadFileException e) {
      throw new IllegalArgumentException(withQuotedLine(String.valueOf(e.getMessage()), typed), e);
    }
  }

  /** The box has no line numbers. */
  private static String withQuotedLine(String problem, String typed) {
    Matcher at = AT_LINE.matcher(problem);
    if (!at.matches()) {
      return problem;
    }
    String line =
        typed.lines().skip(Math.max(0, Long.parseLong(at.group(1)) - 1)).findFirst().orElse("");
    return "“"
        + Words.shortened(line.strip(), 40)
        + "” cannot be used. "
        + TextFormat.sentence(at.group(2));
  }
}
