package dev.kickstand.dashboard.account;

import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import dev.kickstand.stack.Services;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.time.Duration;
import java.util.List;

/** Disconnects a channel, and deletes all that is stored for it. */
final class DisconnectAction {
  static final String FIELD = "confirm";
  static final String WORD = "disconnect";
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  private DisconnectAction() {}

  static WebResponse disconnect(PageContext context) {
    String typed = context.posted().text(FIELD);
    if (!typed.strip().equalsIgnoreCase(WORD)) {
      return AccountPage.show(
          context, 422, typed, "Nothing was deleted. Type the word " + WORD + " first.");
    }
    Services services = context.services();
    List<String> unconfirmed =
        services
            .disconnection(context.caller().app())
            .disconnect(context.id())
            .summary()
            .problems();
    services.parking().discard(context.id(), services.deadline().less(TIME_TO_FINISH));

    String site = context.platform().title();
    String notice =
        TextFormat.name(context.channel())
            + " on "
            + site
            + " is disconnected, and its data is deleted.";
    if (!unconfirmed.isEmpty()) {
      notice +=
          " "
              + site
              + " did not confirm every step, so remove the app in your account's settings there too.";
    }
    WebRequest request = context.caller().request();
    WebResponse home = WebResponse.seeOther("/");
    boolean signedOut = context.session().own().id().equals(context.id());
    return Flash.add(
        notice, request, signedOut ? home.cookie(context.caller().sessions().end(request)) : home);
  }
}
