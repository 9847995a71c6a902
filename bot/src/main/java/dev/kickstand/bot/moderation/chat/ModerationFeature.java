package dev.kickstand.bot.moderation.chat;

import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Moderation;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.App;
import dev.kickstand.handler.BadInputException;
import java.util.stream.Stream;

/** Filters and banned words. It comes first, so that no other feature sees a removed line. */
public final class ModerationFeature extends StockFeature {
  public ModerationFeature() {
    super("moderation", 100);
  }

  @Override
  public void register(App app) {

    Moderation.register(app);
    app.command(
        forModerators("!permit", "Lets someone post links for a while").does(PermitCommand::run));
    app.command(
        forModerators("!filters", "Shows or changes the moderation filters")
            .aliases("!filter")
            .does(
                call ->
                    call.reply(
                        FilterCommand.run(call.plainTextFrom(0), call.channel().settings()))));
    app.setting(
            Filters.SETTING,
            "Filters",
            "A message that breaks a filter is deleted, and counts as a strike. Moderators are always exempt.")
        .checkedBy(Filters::problems)
        .summarizedBy(ModerationFeature::filtersOn);
    app.setting(WordList.SETTING, "Banned words", "A message that holds one is deleted.")
        .checkedBy(WordList::problems)
        .summarizedBy(list -> Words.counted(list.entries().size(), "entry"))
        .warnedOfBy(WordList::warnings)
        .restoredBy(ModerationFeature::union);
  }

  private static String filtersOn(Filters filters) {
    return Stream.of(Rule.values()).filter(rule -> filters.of(rule).enabled()).count() + " on";
  }

  /** Words that were banned after the backup was made stay banned. */
  private static WordList union(WordList old, WordList saved) {
    try {
      return old.restoring(saved);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "cannot add the file's words to the channel's: " + e.getMessage());
    }
  }
}
