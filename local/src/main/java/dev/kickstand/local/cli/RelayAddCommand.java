package dev.kickstand.local.cli;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.local.status.RelaySection;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayChange;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "add", description = "Starts a relay, or changes the options of one that exists.")
final class RelayAddCommand extends StackCommand {
  @Mixin RelayEndOptions ends = new RelayEndOptions();

  @Option(
      names = "--prefix",
      paramLabel = "TEXT",
      description = "Stands before each line. Default: like [KICK].")
  @Nullable String prefix;

  @Option(
      names = "--banned-words",
      paramLabel = "WHAT",
      description = "censor them (the default), or drop the line.")
  RelayOptions.@Nullable BannedWords bannedWords;

  @Option(names = "--mask", paramLabel = "CHAR", description = "Hides a banned word. Default: *.")
  @Nullable String mask;

  @Option(
      names = "--bots",
      paramLabel = "NAME",
      split = ",",
      description = "Accounts whose lines are left out, in place of the well-known bots.")
  @Nullable List<String> bots;

  @Option(
      names = "--add-bots",
      paramLabel = "NAME",
      split = ",",
      description = "More such accounts, besides those that are listed.")
  List<String> moreBots = new ArrayList<>();

  @Option(
      names = "--target-filters",
      negatable = true,
      description =
          "Withholds what the target's filters would remove, such as links. On for a new relay.")
  @Nullable Boolean targetFilters;

  @Override
  public void run() {
    Relays relays = wiring().relays();
    Optional<RelayStatus> known = ends.findIn(relays);
    Relay relay =
        RelayCommand.made(
            known
                .map(old -> edit(relays, old))
                .orElseGet(
                    () ->
                        relays.add(
                            ends.from,
                            ends.to,
                            applyOptionsTo(RelayOptions.DEFAULTS),
                            RelayCommand::agreed)));
    print(known.isPresent() ? "The relay was there already, and now stands so:" : "Added:");
    relays.of(relay.to()).stream()
        .filter(each -> each.relay().equals(relay))
        .forEach(each -> RelaySection.of(each).lines().forEach(this::print));
  }

  private RelayChange edit(Relays relays, RelayStatus old) {
    Relay relay = old.relay();
    return relays.edit(
        relay.from(),
        relay.to(),
        old.revision(),
        applyOptionsTo(relay.options()),
        RelayCommand::agreed);
  }

  private RelayOptions applyOptionsTo(RelayOptions old) {
    return new RelayOptions(
        requireNonNullElse(prefix, old.prefix()),
        requireNonNullElse(bannedWords, old.bannedWords()),
        requireNonNullElse(mask, old.mask()),
        Stream.concat(requireNonNullElse(bots, old.bots()).stream(), moreBots.stream()).toList(),
        requireNonNullElse(targetFilters, old.targetFilters()));
  }
}
