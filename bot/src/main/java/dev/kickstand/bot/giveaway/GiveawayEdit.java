package dev.kickstand.bot.giveaway;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.announce.Censor;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.giveaway.Giveaway.Winner;
import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Settings;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * One start, draw or end, from chat or from the page. Each returns what to say in chat, or throws
 * {@link BadInputException}.
 *
 * @param id the same for a retry, which then changes nothing and says the same
 * @param expected what must still hold of the giveaway, so that two presses at once make one change
 */
record GiveawayEdit(
    String id,
    Predicate<Giveaway> expected,
    Settings settings,
    Memory memory,
    Instant now,
    RandomGenerator random) {
  private static final int LONGEST_KEYWORD = 50;

  String start(String typedKeyword) {
    String keyword = String.join(" ", Words.of(typedKeyword));
    Giveaway started =
        change(
            old -> old.id().equals(id),
            old -> {
              refuseIf(old.isOpenAt(now), "A giveaway is open already. End it first.");
              requireUsable(keyword);
              return new Giveaway(id, keyword, now, "", List.of());
            });
    Stream<String> call =
        Stream.of("A giveaway has started! Type " + started.entryWord(settings) + " to enter.");
    return String.join(
        " ", Stream.concat(call, settings.get(GiveawayOptions.SETTING).terms().stream()).toList());
  }

  /** One more winner. */
  String draw() {
    return "The winner is " + drawn(false);
  }

  /** A winner in the last one's place. */
  String redraw() {
    return "The new winner is " + drawn(true);
  }

  String end() {
    Giveaway ended =
        change(
            old -> old.endId().equals(id),
            old -> {
              refuseIf(!old.isOpenAt(now), "No giveaway is open.");
              return old.ended(id);
            });
    return "The giveaway has ended, with " + counted(ended) + ".";
  }

  private String drawn(boolean replacesLast) {
    Giveaway after =
        change(
            old -> old.drawnBy(id).isPresent(),
            old -> {
              refuseIf(!old.canBeDrawnAt(now), "There is no giveaway to draw from.");
              refuseIf(replacesLast && old.winners().isEmpty(), "Nobody has been drawn yet.");
              refuseIf(
                  old.winners().size() >= Giveaway.MAX_WINNERS,
                  "A giveaway can have " + Giveaway.MAX_WINNERS + " draws.");
              return old.with(pick(old), replacesLast);
            });
    String name = new Censor(settings).masked(after.drawnBy(id).orElseThrow().name());
    return "@" + name + ", out of " + counted(after) + "!";
  }

  private Winner pick(Giveaway giveaway) {
    Set<String> drawn = giveaway.winners().stream().map(Winner::userId).collect(toSet());
    return new Draw(
            new Entries(giveaway, memory),
            settings.get(GiveawayOptions.SETTING).subscriberLuck(),
            random)
        .without(drawn)
        .map(entry -> new Winner(id, entry.userId(), entry.name(), false))
        .orElseThrow(
            () ->
                new BadInputException(
                    drawn.isEmpty()
                        ? "Nobody has entered."
                        : "Everyone who entered has been drawn."));
  }

  /** Entries get no reply, so nobody would notice a giveaway that cannot be entered. */
  private void requireUsable(String keyword) {
    if (keyword.isEmpty()) {
      CommandSettings general = settings.get(CommandSettings.SETTING);
      String join = general.typed(Entering.COMMAND);
      refuseIf(
          CustomCommands.find(Entering.COMMAND, settings)
              .filter(custom -> !custom.disabled())
              .isPresent(),
          "Your own " + join + " takes the place of the giveaway's, so name a keyword.");
      refuseIf(
          Optional.ofNullable(general.builtIns().get(Entering.COMMAND))
              .filter(CommandSettings.Adjustment::disabled)
              .isPresent(),
          "The command " + join + " is turned off, so name a keyword.");
    } else {
      refuseIf(
          keyword.length() > LONGEST_KEYWORD,
          "A keyword can have " + LONGEST_KEYWORD + " characters.");
      refuseIf(
          keyword.startsWith("/"),
          "A keyword cannot begin with /, which the platform takes for its own command.");
      refuseIf(
          Folded.of(keyword).text().isBlank(), "A keyword needs a character that can be seen.");
    }
  }

  private Giveaway change(Predicate<Giveaway> isMade, UnaryOperator<Giveaway> make) {
    return settings.update(
        Giveaway.SETTING,
        old -> {
          if (isMade.test(old)) {
            return old;
          }
          refuseIf(!expected.test(old), "The giveaway has changed meanwhile. Look again.");
          return make.apply(old);
        });
  }

  private String counted(Giveaway giveaway) {
    return Words.counted(new Entries(giveaway, memory).count(), "entry");
  }

  private static void refuseIf(boolean condition, String why) {
    if (condition) {
      throw new BadInputException(why);
    }
  }
}
