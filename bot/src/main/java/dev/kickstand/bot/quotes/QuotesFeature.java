package dev.kickstand.bot.quotes;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;

/** Numbered quotes, which moderators add and anyone can call up. */
public final class QuotesFeature extends StockFeature {
  public QuotesFeature() {
    super("quotes", 800);
  }

  @Override
  public void register(App app) {
    app.command(
        personal("!quote", "Shows a quote: any, by its number, or by a word in it")
            .evenWhenLate()
            .does(call -> new QuoteCommands(call).showOrEdit()));
    app.command(
        forModerators(QuoteCommands.ADD, "Adds a quote")
            .does(call -> new QuoteCommands(call).add(call.arguments())));
    app.command(
        forModerators(QuoteCommands.DELETE, "Deletes a quote")
            .does(call -> new QuoteCommands(call).delete(call.arguments())));
    app.variable(
        Variable.of("quote", "one of your quotes", QuotesFeature::text)
            .withArguments("", anyWords -> {}));
    app.setting(
            Quotes.SETTING,
            "Quotes",
            "Things worth remembering. Viewers call one up with !quote, and moderators add one with !addquote.")
        .label("quotes[].text", "Quote", "")
        .label("quotes[].number", "Number", "Leave it empty for the next one.")
        .label(
            "lastNumber",
            "Last number given",
            "The next quote gets the one after it, so a deleted quote's number stays unused.")
        .checkedBy(Quotes::problems)
        .restoredBy(Quotes::restoring)
        .summarizedBy(all -> Words.counted(all.quotes().size(), "quote"));
  }

  private static String text(VariableContext use) {
    QuoteLookup lookup = new QuoteLookup(String.join(" ", use.arguments()).strip());
    return lookup
        .in(use.channel().settings().get(Quotes.SETTING), use.random())
        .map(Quotes.Quote::text)
        .orElseGet(lookup::miss);
  }
}
