package dev.kickstand.bot.quotes;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.edit.Verb;
import dev.kickstand.bot.quotes.Quotes.Quote;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.stock.EventRandom;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The quotes in chat. */
record QuoteCommands(CommandContext call) {
  static final String ADD = "!addquote";
  static final String DELETE = "!delquote";

  /** Shows one. StreamElements' {@code !quote add} and {@code !quote remove} work too. */
  void showOrEdit() {
    Optional<Verb> verb = Verb.named(call.argument(0));
    List<String> rest = call.arguments().stream().skip(1).toList();
    if (verb.equals(Optional.of(Verb.ADD))) {
      requireTermsOf(ADD);
      add(rest);
    } else if (verb.equals(Optional.of(Verb.DELETE))) {
      requireTermsOf(DELETE);
      delete(rest);
    } else {
      QuoteLookup lookup = new QuoteLookup(String.join(" ", call.arguments()));
      call.reply(
          lookup
              .in(quotes(), EventRandom.of(call.line()))
              .map(quote -> "Quote #" + quote.number() + ": " + quote.text())
              .orElseGet(lookup::miss));
    }
  }

  void add(List<String> words) {
    String text = String.join(" ", words);
    if (text.isEmpty()) {
      throw usage("add", "TEXT");
    }
    Problems.throwFirst(new Quote(text, null).problems());
    boolean known = asOnFirstTry(quotes().saying(text).isPresent());
    Quotes after =
        settings()
            .update(
                Quotes.SETTING,
                old -> old.saying(text).isPresent() ? old : withRoom(old).with(text));
    Quote quote = after.saying(text).orElseThrow();
    if (known) {
      call.reply("That is quote #" + quote.number() + " already.");
    } else {
      report("Added quote #" + quote.number() + ".");
    }
  }

  void delete(List<String> words) {
    QuoteLookup lookup = new QuoteLookup(String.join(" ", words));
    int number = lookup.number().orElseThrow(() -> usage("remove", "NUMBER"));
    if (!asOnFirstTry(quotes().numbered(number).isPresent())) {
      throw new BadInputException(lookup.miss());
    }
    settings().update(Quotes.SETTING, old -> old.numbered(number).map(old::without).orElse(old));
    report("Deleted quote #" + number + ".");
  }

  private static Quotes withRoom(Quotes all) {
    if (all.quotes().size() >= Quotes.MAX) {
      throw new BadInputException("A channel can have " + Quotes.MAX + " quotes.");
    }
    if (all.lastNumber() >= Quotes.MAX_NUMBER) {
      throw new BadInputException("The numbers end at " + Quotes.MAX_NUMBER + ".");
    }
    return all;
  }

  /** A retry finds its own edit made. A memory update gives it what the first try saw. */
  private boolean asOnFirstTry(boolean fact) {
    return call.channel()
        .memory()
        .update("kickstand.quotes.edit", Boolean.class, Duration.ofDays(1), old -> fact);
  }

  /** A streamer who turns {@code !delquote} off, or keeps it, means its other spelling too. */
  private void requireTermsOf(String command) {
    if (!call.isFromModerator()) {
      throw new BadInputException("Only moderators can change the quotes.");
    }
    CommandSettings general = settings().get(CommandSettings.SETTING);
    CommandSettings.Adjustment change = general.builtIns().get(command);
    if (change != null && change.disabled()) {
      throw new BadInputException("The command " + general.typed(command) + " is turned off.");
    }
    if (change != null
        && change.level() != null
        && !change.level().admits(call.line(), settings())) {
      throw new BadInputException("Only the streamer can do that here.");
    }
  }

  private BadInputException usage(String verb, String expected) {
    return call.usage(call.name().equals("!quote") ? verb + " " + expected : expected);
  }

  private void report(String change) {
    call.channel().note("quotes-changed", Map.of("change", change, "by", call.senderName()));
    call.reply(change);
  }

  private Quotes quotes() {
    return settings().get(Quotes.SETTING);
  }

  private Settings settings() {
    return call.channel().settings();
  }
}
