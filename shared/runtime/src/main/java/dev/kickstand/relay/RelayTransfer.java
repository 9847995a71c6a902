package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Saves and restores one channel's relays. A restore ends no relay, and needs the same agreement as
 * adding or editing one does.
 */
public record RelayTransfer(Relays relays, ChannelId channel, Predicate<ChannelId> agreed) {
  /** What a restore does with a relay. */
  public enum Result {
    ADDED,
    CHANGED,
    UNCHANGED,
    LEFT_OUT
  }

  /** What becomes of one relay, and the same as a sentence. */
  public record Outcome(Result result, String sentence) {}

  /** A relay's options are its target's, so they are saved only for that channel's owner. */
  public RelayBackup export() {
    return new RelayBackup(
        stored()
            .filter(relay -> relay.to().equals(channel))
            .map(
                relay ->
                    new RelayBackup.Entry(
                        relay.from().toString(),
                        relay.fromName(),
                        RelayBackup.Options.of(relay.options())))
            .toList(),
        stored()
            .filter(relay -> !relay.to().equals(channel))
            .map(
                relay ->
                    new RelayBackup.Entry(
                        relay.to().toString(),
                        relay.toName(),
                        agreed.test(relay.to())
                            ? RelayBackup.Options.of(relay.options())
                            : RelayBackup.Options.NONE))
            .toList());
  }

  /** What {@link #restore} would do, without any effect. */
  public List<Outcome> preview(RelayBackup saved) {
    List<Relay> planned = new ArrayList<>();
    return each(
        saved,
        (old, wanted) -> {
          RelayChange change =
              old.isPresent() ? new RelayChange.Made(wanted) : relays.withinLimits(wanted, planned);
          if (old.isEmpty() && change instanceof RelayChange.Made) {
            planned.add(wanted);
          }
          return change;
        });
  }

  public List<Outcome> restore(RelayBackup saved) {
    return each(
        saved,
        (old, wanted) ->
            old.map(
                    row ->
                        relays.edit(
                            wanted.from(), wanted.to(), row.revision(), wanted.options(), agreed))
                .orElseGet(
                    () ->
                        relays.add(
                            wanted.from().toString(),
                            wanted.to().toString(),
                            wanted.options(),
                            agreed)));
  }

  private Stream<Relay> stored() {
    return relays.store().intoAndOutOf(channel).map(Row::value);
  }

  private List<Outcome> each(RelayBackup saved, Writer writer) {
    String own = channel.toString();
    List<Outcome> outcomes = new ArrayList<>();
    for (RelayBackup.Entry entry : saved.incoming()) {
      outcomes.add(
          one(
              "The relay from " + entry.shownName(),
              entry.channel(),
              own,
              entry.options(),
              writer));
    }
    for (RelayBackup.Entry entry : saved.outgoing()) {
      outcomes.add(
          one("The relay to " + entry.shownName(), own, entry.channel(), entry.options(), writer));
    }
    return outcomes;
  }

  private Outcome one(
      String subject, String from, String to, RelayBackup.Options saved, Writer writer) {
    Optional<Row<Relay>> old = relays.find(from, to);
    RelayOptions options =
        saved.over(old.map(row -> row.value().options()).orElse(RelayOptions.DEFAULTS));
    if (old.filter(row -> row.value().options().equals(options)).isPresent()) {
      return new Outcome(Result.UNCHANGED, subject + " is there already.");
    }
    RelayChange change =
        old.map(row -> relays.planEdit(row.value(), options, agreed))
            .orElseGet(() -> relays.planAdd(from, to, options, agreed));
    if (change instanceof RelayChange.Made plan) {
      change = writer.write(old, plan.relay());
    }
    if (change instanceof RelayChange.Refused refused) {
      return new Outcome(Result.LEFT_OUT, subject + " is left out. " + refused.sentences());
    }
    return old.isPresent()
        ? new Outcome(Result.CHANGED, subject + " takes the backup's options.")
        : new Outcome(Result.ADDED, subject + " is added.");
  }

  private interface Writer {
    RelayChange write(Optional<Row<Relay>> old, Relay wanted);
  }
}
