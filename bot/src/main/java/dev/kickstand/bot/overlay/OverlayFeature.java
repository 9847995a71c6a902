package dev.kickstand.bot.overlay;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.ChatCommand;

/** Alerts and the goal bar. It comes before the greetings, which may wait for a platform. */
public final class OverlayFeature extends StockFeature {
  public OverlayFeature() {
    super("overlay", 280);
  }

  @Override
  public void register(App app) {
    Alerts.register(app);
    GoalProgress.register(app);
    app.command(
        ChatCommand.named("!alerts", "Mutes, skips, pauses or resumes the alerts on stream")
            .role(Role.MODERATOR)
            .does(Playback::command));
    app.setting(
            OverlaySettings.SETTING,
            "Overlay",
            "Alerts, chat and a goal bar, as browser sources for OBS.")
        .checkedBy(OverlaySettings::problems);
  }
}
