package dev.kickstand.bot.regulars;

import static dev.kickstand.bot.stock.PlatformFailures.explained;

import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.App;

/** The list of viewers whom a channel trusts. */
public final class RegularsFeature extends StockFeature {
  public RegularsFeature() {
    super("regulars", 200);
  }

  @Override
  public void register(App app) {

    app.command(
        forModerators("!regulars", "Lists, adds or removes regulars")
            .aliases("!regular")
            .does(explained(RegularsCommand::run)));
    app.setting(Regulars.SETTING, "Regulars", "Viewers whom you trust more than subscribers.")
        .checkedBy(Regulars::problems)
        .summarizedBy(all -> Words.counted(all.people().size(), "regular"));
  }
}
