package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.event.User;
import dev.kickstand.web.PlainPage;

/** What a person reads after consenting. */
final class ResultPages {
  private static final String DENIED =
      "The operator has listed this account in " + AccessPolicy.DENIED + ".";

  private ResultPages() {}

  static PlainPage refused(Platform platform, ConnectResult.NotAllowed refused) {
    return new PlainPage(403, name(refused.account()) + " is not allowed to connect")
        .paragraph("Nothing was stored, and the access that you just granted was handed back.")
        .paragraph(
            refused.setting().equals(AccessPolicy.DENIED)
                ? DENIED
                : "If this is the right account, ask the operator to put %s:%s in %s. If not, switch accounts on %s and start again."
                    .formatted(
                        platform.key(),
                        listedAs(refused.account()),
                        refused.setting(),
                        platform.title()));
  }

  static PlainPage notAModerator(Platform platform, User account) {
    return new PlainPage(403, name(account) + " is not a moderator here")
        .paragraph(
            "Nothing was stored. Ask the streamer to add this account on the Moderators page of their dashboard. If it is the wrong one, switch accounts on "
                + platform.title()
                + " and start again.");
  }

  static PlainPage deniedModerator(User account) {
    return new PlainPage(403, name(account) + " is not allowed to sign in").paragraph(DENIED);
  }

  static PlainPage bot(Platform platform, ConnectResult bot) {
    return new PlainPage(200, name(bot.account()) + " is connected as the bot")
        .paragraph(
            "The bot now posts under this name on "
                + platform.title()
                + ". Make it a moderator in each channel, so that chat modes do not silence it.");
  }

  /** The dashboard names missing scopes itself, on every page. */
  static String flashText(ConnectResult.Streamer streamer, String outcome) {
    String advice =
        streamer.unsubscribed() == null
            ? "Type !ping in your chat, and the bot answers."
            : "Some events do not flow yet, and Kickstand keeps trying by itself: "
                + streamer.unsubscribed();
    return "%s on %s %s. %s"
        .formatted(
            name(streamer.account()), streamer.channel().platform().title(), outcome, advice);
  }

  private static String name(User account) {
    return account.name().isBlank() ? "Account " + account.id() : account.name();
  }

  /** A list takes only digits for an id. */
  private static String listedAs(User account) {
    return account.id().matches("\\d+") ? account.id() : account.login();
  }
}
