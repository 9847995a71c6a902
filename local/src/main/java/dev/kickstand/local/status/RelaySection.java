package dev.kickstand.local.status;

import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelayStatus;
import java.util.Optional;

/** One relay, for {@code status} and {@code relay}. */
public final class RelaySection {
  private RelaySection() {}

  public static Section of(RelayStatus status) {
    Relay relay = status.relay();
    RelayOptions options = relay.options();
    RelayStatus.Counts counts = status.counts();
    boolean blocked = status.health().state() == RelayHealth.State.BLOCKED;
    Section section =
        new Section(
                "Relay from "
                    + end(relay.from(), relay.fromName())
                    + " to "
                    + end(relay.to(), relay.toName()))
            .row("state", (blocked ? "blocked: " : "") + status.health().detail())
            .row("reads", options.prefixFor(relay.from()) + " name: text")
            .row(
                "banned words",
                options.bannedWords() == RelayOptions.BannedWords.DROP
                    ? "drop the line"
                    : "become " + options.mask())
            .row("other filters", options.targetFilters() ? "the target's apply" : "do not apply")
            .row(
                "bots left out",
                options.bots().isEmpty() ? "none" : String.join(", ", options.bots()))
            .row(
                "lines",
                counts.relayed()
                    + " relayed, "
                    + counts.skipped()
                    + " skipped, "
                    + counts.withheld()
                    + " withheld");
    Optional.ofNullable(counts.lastSkip()).ifPresent(why -> section.row("last skip", why));
    return section;
  }

  private static String end(Object id, String name) {
    return name.equals(id.toString()) ? name : id + " (" + name + ")";
  }
}
