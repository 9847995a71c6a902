package dev.kickstand.bot.command;

import dev.kickstand.bot.settings.Checked;
import java.util.Map;

/** What someone typed cannot be done. The message is a sentence that tells them why. */
public final class BadCommandException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String sentence;

  public BadCommandException(String sentence) {
    super(sentence);
    this.sentence = sentence;
  }

  /** Throws the value's first problem, if it has any. */
  public static void unlessFit(Checked value) {
    Map<String, String> problems = value.problems();
    if (!problems.isEmpty()) {
      String field = problems.keySet().iterator().next();
      throw new BadCommandException("The " + field + " " + problems.get(field) + ".");
    }
  }

  @Override
  public String getMessage() {
    return sentence;
  }
}
