package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.web.PlainPage;
import java.util.Set;
import java.util.TreeSet;

/** What a person reads after consenting. */
final class ResultPages {
  private ResultPages() {}

  static PlainPage of(Platform platform, Connection connection) {
    User account = connection.account();
    String name = account.name().isBlank() ? "Account " + account.id() : account.name();
    if (connection instanceof Connection.Streamer streamer) {
      return connected(name, streamer);
    }
    if (connection instanceof Connection.NotAllowed refused) {
      return new PlainPage(403, name + " is not allowed to connect")
          .paragraph("Nothing was stored, and the access that you just granted was handed back.")
          .paragraph(
              "If this is the right account, ask the operator to put %s:%s in %s. If not, switch accounts on %s and start again."
                  .formatted(platform.key(), account.id(), refused.setting(), platform.title()));
    }
    return new PlainPage(200, name + " is connected as the bot")
        .paragraph(
            "The bot now posts under this name on "
                + platform.title()
                + ". Make it a moderator in each channel, so that chat modes do not silence it.");
  }

  private static PlainPage connected(String name, Connection.Streamer streamer) {
    PlainPage page =
        new PlainPage(200, name + " is connected")
            .paragraph("Type !ping in your chat, and the bot answers.");
    if (streamer.unsubscribed() != null) {
      page.paragraph(
          "Some events do not flow yet ("
              + streamer.unsubscribed()
              + "). Kickstand keeps trying by itself.");
    }
    Set<String> missing = new TreeSet<>();
    streamer.shortfalls().forEach(shortfall -> missing.addAll(shortfall.missing()));
    if (!missing.isEmpty()) {
      page.paragraph(
          "Features that need "
              + String.join(", ", missing)
              + " are off, because that was not granted. Connect again to grant it.");
    }
    return page;
  }
}
