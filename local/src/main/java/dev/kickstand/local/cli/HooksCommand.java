package dev.kickstand.local.cli;

import picocli.CommandLine.Command;

/** Only a heading for its actions. */
@Command(
    name = "hooks",
    description = "Sends events to Discord, or as signed webhooks.",
    synopsisSubcommandLabel = "ACTION",
    subcommands = {
      HooksAddCommand.class,
      HooksListCommand.class,
      HooksRemoveCommand.class,
      HooksTestCommand.class
    })
final class HooksCommand {}
