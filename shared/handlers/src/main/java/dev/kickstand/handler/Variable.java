package dev.kickstand.handler;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A {@code $(name)} that streamers can put in their commands, timers, greetings and rewards, for
 * {@link App#variable}. Its value is text, which is never searched for more variables.
 */
public final class Variable {
  private final String name;
  private final String description;
  private final String example;
  private final Consumer<List<String>> check;
  private final Function<VariableContext, String> value;

  private Variable(
      String name,
      String description,
      String example,
      Consumer<List<String>> check,
      Function<VariableContext, String> value) {
    if (!name.matches("[a-z][a-z0-9_]{0,31}(\\.[a-z][a-z0-9_]{0,31})?")) {
      throw new IllegalArgumentException(
          "a variable is named like 'points' or 'user.points', not '" + name + "'");
    }
    this.name = name;
    this.description = description;
    this.example = example;
    this.check = check;
    this.value = value;
  }

  /**
   * A variable without arguments. It runs inside the handler that says the message.
   *
   * @param description for the dashboard's list, which leaves the variable out if this is empty
   */
  public static Variable of(
      String name, String description, Function<VariableContext, String> value) {
    return new Variable(name, description, "", Variable::requireNone, value);
  }

  /**
   * The same variable, with arguments. The check gets them as the streamer wrote them, so one may
   * be a variable such as {@code $(touser)}. It runs when a message is saved, and before each use.
   * A {@link BadInputException} from the check or the value reads on from the variable's name, as
   * in "needs a number".
   *
   * @param example arguments for the dashboard to show, such as {@code 1-100}
   */
  public Variable withArguments(String example, Consumer<List<String>> check) {
    return new Variable(name, description, example, check, value);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** As it might stand in a message. */
  public String example() {
    return "$(" + (name + " " + example).strip() + ")";
  }

  /** Throws {@link BadInputException} for arguments that can never work. */
  public void check(List<String> asWritten) {
    check.accept(asWritten);
  }

  public String value(VariableContext context) {
    return value.apply(context);
  }

  private static void requireNone(List<String> arguments) {
    if (!arguments.isEmpty()) {
      throw new BadInputException("takes no arguments");
    }
  }
}
