package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Platforms;
import dev.kickstand.token.Tokens;
import dev.kickstand.web.WebRequest;

/** Finishes a sign-in when the platform sends the browser back. */
public final class Callback {
  private final Platforms platforms;
  private final Consents consents;
  private final Connections connections;
  private final Log log;

  public Callback(Platforms platforms, Consents consents, Connections connections, Log log) {
    this.platforms = platforms;
    this.consents = consents;
    this.connections = connections;
    this.log = log;
  }

  public WebResponse finish(WebRequest request) {
    Platform platform;
    try {
      platform = Setback.platformOf(request, platforms);
    } catch (Setback off) {
      return off.page().response();
    }
    AccountRole role = AccountRole.STREAMER;
    try {
      Consents.Started consent =
          consents.redeem(
              platform,
              request.query().first("state").orElse(""),
              request.cookies().getOrDefault(Authorize.COOKIE, ""));
      role = consent.role();
      Connection connection = connect(consent, request.query());
      if (connection instanceof Connection.Streamer streamer) {
        return new Arrival(connections.sessions(), request).of(streamer, consent.link());
      }
      return connection instanceof Connection.NotAllowed refused
          ? ResultPages.refused(platform, refused).response()
          : ResultPages.bot(platform, connection).response();
    } catch (Setback setback) {
      log.with("reason", setback.getMessage()).warn("a sign-in failed");
      return setback
          .page()
          .link("Start again", Authorize.address(platforms.access().publicUrl(), platform, role))
          .response();
    }
  }

  private Connection connect(Consents.Started consent, Params query) throws Setback {
    Platform platform = consent.platform();
    String error = query.first("error").orElse("");
    String code = query.first("code").orElse("");
    if (code.isEmpty() || !error.isEmpty()) {
      boolean declined = error.isEmpty() || error.equals("access_denied");
      throw new Setback(
          400,
          declined
              ? "You declined, so nothing was connected"
              : platform.title() + " did not allow the sign-in",
          declined
              ? "Kickstand needs your consent to work in your channel."
              : "It said: " + query.first("error_description").orElse(error));
    }
    try {
      Tokens tokens =
          platforms.oauth(platform).exchange(code, consent.redirect(), consent.verifier());
      return connections.connect(platform, consent.role(), tokens);
    } catch (ApiException e) {
      log.warn("the platform did not complete a sign-in", e);
      boolean refused =
          e instanceof ApiException.Refused || e instanceof ApiException.NeedsReconnect;
      throw new Setback(
          refused ? 400 : 502,
          platform.title() + (refused ? " refused the sign-in" : " did not answer properly"),
          "Nothing was stored. If this happens again, the operator can run ./kickstand doctor. The cause: "
              + Log.describe(e));
    }
  }
}
