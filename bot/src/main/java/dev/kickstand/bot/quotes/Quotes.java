package dev.kickstand.bot.quotes;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A channel's quotes.
 *
 * @param lastNumber the highest that was ever given, so that a deleted quote's is not given again
 */
public record Quotes(List<Quote> quotes, int lastNumber) {
  public static final Setting<Quotes> SETTING =
      new Setting<>("kickstand-quotes", Quotes.class, new Quotes(List.of(), 0));

  static final int MAX = 5000;

  /** Leaves room for its number in one chat message. */
  static final int MAX_LENGTH = 480;

  static final int MAX_NUMBER = 999_999;

  /**
   * One of them.
   *
   * @param number null until a list has given it the next one
   */
  public record Quote(String text, @Nullable Integer number) {
    public Quote {
      text = requireNonNullElse(text, "");
    }

    Map<String, String> problems() {
      return new Problems()
          .filled("text", text, MAX_LENGTH)
          .between("number", requireNonNullElse(number, 1), 1, MAX_NUMBER)
          .byField();
    }
  }

  public Quotes {
    List<Quote> given = requireNonNullElse(quotes, List.of());
    for (Quote quote : given) {
      int number = requireNonNullElse(quote.number(), 0);
      lastNumber = number <= MAX_NUMBER ? Math.max(lastNumber, number) : lastNumber;
    }
    List<Quote> numbered = new ArrayList<>();
    for (Quote quote : given) {
      numbered.add(quote.number() == null ? new Quote(quote.text(), ++lastNumber) : quote);
    }
    quotes = List.copyOf(numbered);
  }

  Map<String, String> problems() {
    return new Problems()
        .atMost("quotes", quotes, MAX)
        .each("quotes", quotes, Quote::problems)
        .distinct("quotes", quotes, "number", quote -> List.of("#" + quote.number()))
        .distinct("quotes", quotes, "text", quote -> List.of(quote.text()))
        .between("lastNumber", lastNumber, 0, MAX_NUMBER)
        .byField();
  }

  Optional<Quote> numbered(int number) {
    return quotes.stream()
        .filter(quote -> Integer.valueOf(number).equals(quote.number()))
        .findAny();
  }

  Optional<Quote> saying(String text) {
    String folded = Words.fold(text);
    return quotes.stream().filter(quote -> Words.fold(quote.text()).equals(folded)).findAny();
  }

  List<Quote> containing(String words) {
    String sought = words.toLowerCase(Locale.ROOT);
    return quotes.stream()
        .filter(quote -> quote.text().toLowerCase(Locale.ROOT).contains(sought))
        .toList();
  }

  Quotes with(String text) {
    return new Quotes(
        Stream.concat(quotes.stream(), Stream.of(new Quote(text, null))).toList(), lastNumber);
  }

  Quotes without(Quote unwanted) {
    return new Quotes(
        quotes.stream().filter(quote -> !quote.equals(unwanted)).toList(), lastNumber);
  }

  /** A backup's quotes, with no number free again that was given after it was made. */
  Quotes restoring(Quotes saved) {
    return new Quotes(saved.quotes, Math.max(lastNumber, saved.lastNumber));
  }
}
