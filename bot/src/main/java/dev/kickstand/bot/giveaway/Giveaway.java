package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A channel's latest giveaway. It is a setting so that a filter can read it, and is not declared,
 * so no form or backup holds it.
 *
 * <p>Each change keeps the id of the event or the request that made it, by which a retry knows it
 * for its own.
 *
 * @param keyword empty if viewers enter with {@code !join}
 * @param endId empty until it is ended
 */
record Giveaway(String id, String keyword, Instant startedAt, String endId, List<Winner> winners) {
  static final Setting<Giveaway> SETTING =
      new Setting<>(
          "kickstand-giveaway-latest",
          Giveaway.class,
          new Giveaway("", "", Instant.EPOCH, "", List.of()));

  /** Its entries are forgotten after this, so it can then be neither entered nor drawn. */
  static final Duration LIFETIME = Duration.ofDays(30);

  static final int MAX_WINNERS = 100;

  /** One who was drawn. A replaced one lost the prize to a redraw. */
  record Winner(String drawId, String userId, String name, boolean replaced) {}

  Giveaway {
    winners = List.copyOf(winners);
  }

  boolean canBeDrawnAt(Instant now) {
    return !id.isEmpty() && now.isBefore(startedAt.plus(LIFETIME));
  }

  boolean isOpenAt(Instant now) {
    return endId.isEmpty() && canBeDrawnAt(now);
  }

  /** What a viewer types to enter. */
  String entryWord(Settings settings) {
    return keyword.isEmpty()
        ? settings.get(CommandSettings.SETTING).typed(Entering.COMMAND)
        : keyword;
  }

  Optional<Winner> drawnBy(String drawId) {
    return winners.stream().filter(winner -> winner.drawId().equals(drawId)).findAny();
  }

  Giveaway ended(String by) {
    return new Giveaway(id, keyword, startedAt, by, winners);
  }

  Giveaway with(Winner winner, boolean replacesLast) {
    List<Winner> all = new ArrayList<>(winners);
    if (replacesLast) {
      Winner last = all.remove(all.size() - 1);
      all.add(new Winner(last.drawId(), last.userId(), last.name(), true));
    }
    all.add(winner);
    return new Giveaway(id, keyword, startedAt, endId, all);
  }
}
