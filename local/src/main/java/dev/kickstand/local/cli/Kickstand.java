package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.emulator.EmulatorException;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import dev.kickstand.local.dev.ConsoleLog;
import dev.kickstand.log.Log;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. A failure is one line on standard error and a non-zero exit. */
@Command(
    name = "kickstand",
    description = "Runs, deploys and looks after a Kickstand stack.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      DevCommand.class,
      BenchCommand.class,
      TriggerCommand.class,
      RunCommand.class,
      InvokeCommand.class,
      ConnectCommand.class,
      DeployCommand.class,
      ConfigureCommand.class,
      StatusCommand.class,
      DoctorCommand.class,
      ReplayCommand.class,
      DisconnectCommand.class,
      RelayCommand.class,
      OverlayCommand.class,
      HooksCommand.class,
      ImportCommand.class,
      ExportCommand.class,
      NewCommand.class,
      UpgradeCommand.class,
    })
public final class Kickstand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  final Shell shell;

  private Kickstand(Shell shell) {
    this.shell = shell;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            Shell.ofThisProcess(),
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments));
  }

  public static int run(Shell shell, PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Kickstand(shell))
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // Chat text may well begin with an @, and is not the name of a file of arguments.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, given) -> usageError(mistake, given.length == 0))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> fail(command, cause(failure), 1))
        .execute(
            arguments.length == 1 && arguments[0].equals("help")
                ? new String[] {"--help"}
                : arguments);
  }

  private static int usageError(CommandLine.ParameterException mistake, boolean noArguments) {
    CommandLine command = mistake.getCommandLine();
    if (noArguments) {
      command.usage(command.getErr());
      return 2;
    }
    return fail(
        command,
        mistake.getMessage() + "; see ./" + command.getCommandSpec().qualifiedName() + " --help",
        2);
  }

  private static String cause(Exception failure) {
    return failure instanceof CommandException || failure instanceof EmulatorException
        ? String.valueOf(failure.getMessage())
        : Log.describe(failure);
  }

  private static int fail(CommandLine command, String cause, int exit) {
    command
        .getErr()
        .println("kickstand: " + ConsoleLog.printable(cause.replaceAll("\\s*\\R\\s*", " ")));
    return exit;
  }
}
