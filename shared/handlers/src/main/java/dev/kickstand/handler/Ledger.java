package dev.kickstand.handler;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Numbers that each channel keeps for each viewer, such as points. Declare it as a constant, give
 * it to {@link App#ledger}, and use it through {@link Channel#balances}.
 *
 * @param units what is counted, such as {@code points} and {@code minutes}. They are stored by
 *     place, so add new ones at the end
 */
public record Ledger(String name, List<String> units) {
  public Ledger {
    units = List.copyOf(units);
    if (!Stream.concat(Stream.of(name), units.stream())
        .allMatch(each -> each.matches("[a-z][a-z0-9-]{0,39}"))) {
      throw new IllegalArgumentException(
          "the names of a ledger and its units are 1 to 40 small letters, digits or '-', not "
              + name
              + " "
              + units);
    }
    if (units.isEmpty() || units.size() > 4 || Set.copyOf(units).size() < units.size()) {
      throw new IllegalArgumentException("a ledger has 1 to 4 different units, not " + units);
    }
  }
}
