package dev.kickstand.local.cli;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.handler.Settings;
import dev.kickstand.overlay.Overlays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Only a heading for its action. */
@Command(
    name = "overlay",
    description = "Alerts, chat and a goal bar for OBS.",
    synopsisSubcommandLabel = "ACTION",
    subcommands = OverlayCommand.Url.class)
final class OverlayCommand {
  @Command(name = "url", description = "Prints the secret address of the channel's alerts.")
  static final class Url extends ChannelCommand {
    @Option(names = "--reset", description = "Makes a new one. The old one stops working.")
    boolean reset;

    @Override
    void run(TargetWiring wiring, ChannelRecord chosen) {
      Overlays overlays = wiring.overlays();
      Settings settings = wiring.settings(chosen);
      if (reset) {
        overlays.reset(chosen, settings);
      } else {
        overlays.makeAddress(settings);
      }
      print(
          wiring
              .platforms()
              .identity()
              .publicUrl()
              .resolve(overlays.path(chosen.id(), settings).orElseThrow())
              .toString());
      note("Add it to OBS as a browser source. With /chat or /goal at its end, it shows those.");
    }
  }
}
