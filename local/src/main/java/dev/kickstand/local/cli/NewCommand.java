package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.project.BotProject;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Makes a Maven project for a bot of your own.")
final class NewCommand extends BaseCommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder outside Kickstand's own.")
  Path folder = Path.of("");

  @Override
  public void run() {
    if (BotProject.in(shell().home()).isPresent()) {
      throw new CommandException(
          "this is a bot's project; run new in Kickstand's checkout or release archive");
    }
    Path project = shell().folder().resolve(folder).toAbsolutePath().normalize();
    String version = BotProject.create(project, ProjectFolder.path());
    print("Made " + project + ", with Kickstand " + version + ". In that folder:");
    print("  mvn verify         tests !hello");
    print("  ./kickstand dev    runs it beside the stock bot");
  }
}
