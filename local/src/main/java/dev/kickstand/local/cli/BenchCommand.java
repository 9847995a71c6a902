package dev.kickstand.local.cli;

import dev.kickstand.emulator.Emulators;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.bench.Bench;
import dev.kickstand.local.project.FunctionZips;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description =
        "Measures speed and cost on the emulators. It takes some minutes, and needs Linux.")
final class BenchCommand extends BaseCommand {
  @Parameters(
      paramLabel = "PART",
      description = "webhook, processor, reply, wave, scale, community or cost. Default: all.")
  List<Bench.Part> parts = new ArrayList<>();

  @Override
  public void run() {
    FunctionZips.packIn(shell().home());
    print(
        "Measured on emulators, with "
            + Runtime.getRuntime().availableProcessors()
            + " cores and Java "
            + System.getProperty("java.version")
            + ".");
    print("");
    print("| Figure | Measured | Baseline or parts | Target |");
    print("|---|---|---|---|");
    for (Bench.Part part : parts.isEmpty() ? List.of(Bench.Part.values()) : parts) {
      try (Emulators emulators = new Emulators(ProjectFolder.path(), null)) {
        new Bench(emulators, Bench.Size.FULL, figure -> print(figure.toString())).run(part);
      }
    }
  }
}
