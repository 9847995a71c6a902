package dev.kickstand.local.cli;

import static java.util.Objects.requireNonNull;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import dev.kickstand.local.dev.ConsoleLog;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command. Picocli fills in its fields, and it fails by throwing a {@link CommandException}. */
abstract class BaseCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  Shell shell() {
    return ((Kickstand) requireNonNull(spec).root().userObject()).shell;
  }

  /** Where the result goes. */
  PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  /** Where progress goes, so that it stays out of a redirected result. */
  PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  /** Prints one line, which may hold text that came from outside. */
  void print(String line) {
    out().println(ConsoleLog.printable(line));
  }

  /** The same, for a remark that is no part of the result. */
  void note(String line) {
    err().println(ConsoleLog.printable(line));
  }
}
