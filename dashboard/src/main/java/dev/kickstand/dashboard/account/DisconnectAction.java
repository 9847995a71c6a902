package dev.kickstand.dashboard.account;

import dev.kickstand.api.Deadline;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.WebResponse;
import dev.kickstand.oauth.ChannelDisconnector;
import dev.kickstand.oauth.Sessions;
import dev.kickstand.parking.Parking;
import dev.kickstand.web.Flash;
import dev.kickstand.web.WebRequest;
import java.time.Duration;
import java.util.List;

/** Disconnects a channel, and deletes all that is stored for it. */
public record DisconnectAction(
    AccountPage account,
    ChannelDisconnector disconnector,
    Parking parking,
    Sessions sessions,
    Deadline deadline) {
  static final String FIELD = "confirm";
  static final String WORD = "disconnect";
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(5);

  public void addTo(Routes routes) {
    routes.post(AccountPage.PATH + "/disconnect", this::disconnect);
  }

  private WebResponse disconnect(PageContext context) {
    String typed = context.posted().text(FIELD);
    if (!typed.strip().equalsIgnoreCase(WORD)) {
      return account.show(
          context, 422, typed, "Nothing was deleted. Type the word " + WORD + " first.");
    }

    List<String> unconfirmed = disconnector.disconnect(context.id()).summary().problems();
    parking.discard(context.id(), deadline.less(TIME_TO_FINISH));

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
    WebRequest request = context.request();
    WebResponse home = WebResponse.seeOther("/");
    boolean signedOut = context.session().account().equals(context.id());
    return Flash.add(notice, request, signedOut ? home.cookie(sessions.end(request)) : home);
  }
}
