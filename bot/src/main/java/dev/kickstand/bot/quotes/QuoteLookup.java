package dev.kickstand.bot.quotes;

import dev.kickstand.bot.quotes.Quotes.Quote;
import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * What a viewer asks for.
 *
 * @param typed a number, words to search for, or nothing for any quote
 */
record QuoteLookup(String typed) {
  /** Absent unless it is one, such as {@code 3} or {@code #3}. */
  OptionalInt number() {
    return typed.matches("#?-?\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(typed.replace("#", "")))
        : OptionalInt.empty();
  }

  Optional<Quote> in(Quotes all, RandomGenerator random) {
    if (number().isPresent()) {
      return all.numbered(number().getAsInt());
    }
    List<Quote> found = all.containing(typed);
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(found.get(random.nextInt(found.size())));
  }

  /** What to say if nothing was found. */
  String miss() {
    if (number().isPresent()) {
      return "There is no quote #" + number().getAsInt() + ".";
    }
    return typed.isEmpty()
        ? "There are no quotes yet."
        : "No quote has '" + Words.shortened(typed, 40) + "' in it.";
  }
}
