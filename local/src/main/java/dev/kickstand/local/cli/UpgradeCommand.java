package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.project.BotProject;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A project's launcher hands this command to the newer Kickstand, and names itself as DIR. */
@Command(name = "upgrade", description = "Upgrades the Kickstand that a bot's project carries.")
final class UpgradeCommand extends BaseCommand {
  @Parameters(
      paramLabel = "DIR",
      description = {
        "In a project: the newer Kickstand's checkout or release archive, unpacked or not.",
        "In one of those: the project."
      })
  Path folder = Path.of("");

  @Override
  public void run() {
    Path project = shell().folder().resolve(folder).toAbsolutePath().normalize();
    String version =
        BotProject.in(project)
            .orElseThrow(() -> new CommandException(project + " is not a project that new made"))
            .upgrade(ProjectFolder.path());
    print(project + " now carries Kickstand " + version + ".");
    print("Run mvn verify there, and commit kickstand and vendor/kickstand.");
  }
}
