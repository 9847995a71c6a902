package dev.kickstand.bot.nuke;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;

/** {@code !nuke PHRASE}, which needs no setting up. */
public final class NukeFeature extends StockFeature {
  public NukeFeature() {
    super("nuke", 800);
  }

  @Override
  public void register(App app) {
    app.keepRecentChat();
    app.command(
        forModerators("!nuke", "Removes the last minutes' messages that have a phrase")
            .needs(Permission.DELETE_MESSAGES)
            .wants(Permission.BAN_USERS)
            .does(Nuke::run));
    app.setting(
            NukeSettings.SETTING,
            "Nuke",
            "!nuke PHRASE removes the last minutes' messages that have the phrase, and !nuke PHRASE 10m also times their senders out. Moderators are spared.")
        .label("minutes", "Minutes to look back", "Up to 15, which is how long chat is kept.")
        .label(
            "timeoutSeconds",
            "Timeout in seconds",
            "For a nuke that names none. With 0, messages are only removed.")
        .checkedBy(NukeSettings::problems);
  }
}
