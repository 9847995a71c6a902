package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.ChatCommand;
import java.security.SecureRandom;
import java.util.random.RandomGenerator;

/** Giveaways: moderators start and draw them, and viewers enter with a command or a keyword. */
public final class GiveawayFeature extends StockFeature {
  /** No viewer can foresee it, as they might numbers that follow from an event's id. */
  private final RandomGenerator random = new SecureRandom();

  public GiveawayFeature() {
    super("giveaway", 800);
  }

  @Override
  public void register(App app) {
    // Late, it is parked and not run: a winner that nobody hears of would be lost.
    app.command(
        ChatCommand.named("!giveaway", "Starts a giveaway, draws a winner, or ends it")
            .role(Role.MODERATOR)
            .does(call -> new GiveawayCommand(call, random).run()));
    app.command(
        ChatCommand.named(Entering.COMMAND, "Enters the giveaway")
            .batched((line, channel) -> new Entering(line, channel).memoryKeys())
            .does(call -> new Entering(call.line(), call.channel()).byCommand()));
    app.on(
            ChatMessage.class,
            "kickstand.giveaway.keyword",
            (line, channel) -> new Entering(line, channel).hasKeyword(),
            (line, channel) -> new Entering(line, channel).byKeyword())
        .batched((line, channel) -> new Entering(line, channel).memoryKeys());
    app.setting(
            GiveawayOptions.SETTING,
            "Giveaway",
            "Viewers enter in chat, once each, and a winner is drawn at random.")
        .label("level", "Who can enter", "This level and those above it.")
        .label(
            "subscriberLuck",
            "Subscriber luck",
            "How many times as likely a subscriber is to win, up to "
                + GiveawayOptions.MAX_LUCK
                + ". With 1, all are equal.")
        .checkedBy(GiveawayOptions::problems)
        .shows(request -> new GiveawayPage(request, random).panels());
  }
}
