package dev.kickstand.dashboard.account;

import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.dashboard.page.Prose;
import dev.kickstand.http.WebResponse;
import dev.kickstand.stack.Services;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.time.Duration;
import java.util.List;

/** Disconnects a channel, and deletes all that is stored for it. */
final class Farewell {
  static final String FIELD = "confirm";
  static final String WORD = "disconnect";
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  private Farewell() {}

  static WebResponse disconnect(Desk desk) {
    String typed = desk.posted().text(FIELD);
    if (!typed.strip().equalsIgnoreCase(WORD)) {
      return AccountPage.show(
          desk, 422, typed, "Nothing was deleted. Type the word " + WORD + " first.");
    }
    Services services = desk.services();
    List<String> unconfirmed =
        services.disconnection(desk.caller().app()).disconnect(desk.id()).summary().problems();
    services.parking().discard(desk.id(), services.deadline().less(TIME_TO_FINISH));

    String site = desk.platform().title();
    String notice =
        Prose.name(desk.channel()) + " on " + site + " is disconnected, and its data is deleted.";
    if (!unconfirmed.isEmpty()) {
      notice +=
          " "
              + site
              + " did not confirm every step, so remove the app in your account's settings there too.";
    }
    WebRequest request = desk.caller().request();
    WebResponse home = WebResponse.seeOther("/");
    boolean signedOut = desk.session().own().id().equals(desk.id());
    return Flash.add(
        notice, request, signedOut ? home.cookie(desk.caller().sessions().end(request)) : home);
  }
}
