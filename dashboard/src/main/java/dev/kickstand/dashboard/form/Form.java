package dev.kickstand.dashboard.form;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.page.TextFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A form as it is shown: filled in, and perhaps with what is wrong.
 *
 * @param problems by path, as settings report them
 * @param stored what someone else has saved meanwhile, by path; empty without a conflict
 */
public record Form(
    FormDefinition definition,
    Map<String, String> values,
    Map<String, String> problems,
    Map<String, String> stored) {
  private static final Pattern ENTRY = Pattern.compile(".*\\[(\\d{1,6})]");

  public static Form of(FormDefinition definition, Map<String, String> values) {
    return new Form(definition, values, Map.of(), Map.of());
  }

  public Input input(Field field) {
    String value = values.getOrDefault(field.path(), "");
    String theirs = stored.getOrDefault(field.path(), value);
    String error =
        problems.entrySet().stream()
            .filter(problem -> field.covers(problem.getKey()))
            .map(problem -> sentence(subject(problem.getKey(), value), problem.getValue()))
            .limit(3)
            .collect(joining(" "));
    return new Input(
        field, value, error, field.kind().same(theirs, value) ? "" : field.describe(theirs));
  }

  /** The problems that belong to none of the fields. */
  public List<String> generalProblems() {
    return problems.entrySet().stream()
        .filter(
            problem ->
                definition.fields().stream().noneMatch(field -> field.covers(problem.getKey())))
        .map(problem -> sentence("The list", problem.getValue()))
        .toList();
  }

  /** An entry is quoted and not numbered, since empty lines do not count. */
  private static String subject(String path, String value) {
    Matcher entry = ENTRY.matcher(path);
    return entry.matches()
        ? value
            .lines()
            .filter(line -> !line.isBlank())
            .skip(Long.parseLong(entry.group(1)))
            .findFirst()
            .map(line -> "“" + Words.shortened(line.strip(), 40) + "”")
            .orElse("This")
        : "This";
  }

  /** Settings say "must be…" and leave the subject to us. */
  private static String sentence(String subject, String problem) {
    return TextFormat.sentence(
        Character.isUpperCase(problem.charAt(0)) ? problem : subject + " " + problem);
  }
}
