package dev.kickstand.local.cli;

import picocli.CommandLine.Command;

/** Only a heading for its two kinds. */
@Command(
    name = "import",
    description = "Adds banned words or commands from a file to a channel.",
    synopsisSubcommandLabel = "KIND",
    subcommands = {ImportWordsCommand.class, ImportCommandsCommand.class})
final class ImportCommand {}
