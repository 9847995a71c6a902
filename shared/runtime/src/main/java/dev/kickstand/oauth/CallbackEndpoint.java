package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Platforms;
import dev.kickstand.web.WebRequest;

/** Finishes a sign-in when the platform sends the browser back. */
public record CallbackEndpoint(
    Platforms platforms, PendingSignIns pendingSignIns, AccountConnector connector, Log log) {

  public WebResponse finish(WebRequest request) {
    Platform platform;
    try {
      platform = SignInException.platformOf(request, platforms);
    } catch (SignInException off) {
      return off.page().response();
    }
    AccountRole role = AccountRole.STREAMER;
    try {
      PendingSignIns.Started signIn =
          pendingSignIns.redeem(
              platform,
              request.query().first("state").orElse(""),
              request.cookies().getOrDefault(AuthorizeEndpoint.COOKIE, ""));
      role = signIn.role();
      ConnectResult result = connect(signIn, request.query());
      if (result instanceof ConnectResult.Streamer streamer) {
        return new SignInCompletion(connector.sessions(), request).of(streamer, signIn.link());
      }
      return result instanceof ConnectResult.NotAllowed refused
          ? ResultPages.refused(platform, refused).response()
          : ResultPages.bot(platform, result).response();
    } catch (SignInException failure) {
      log.with("reason", failure.getMessage()).warn("a sign-in failed");
      return failure
          .page()
          .link(
              "Start again",
              AuthorizeEndpoint.address(platforms.identity().publicUrl(), platform, role))
          .response();
    }
  }

  private ConnectResult connect(PendingSignIns.Started signIn, Params query)
      throws SignInException {
    Platform platform = signIn.platform();
    String error = query.first("error").orElse("");
    String code = query.first("code").orElse("");
    if (code.isEmpty() || !error.isEmpty()) {
      boolean declined = error.isEmpty() || error.equals("access_denied");
      throw new SignInException(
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
          platforms.oauth(platform).exchange(code, signIn.redirect(), signIn.verifier());
      return connector.connect(platform, signIn.role(), tokens);
    } catch (ApiException e) {
      log.warn("the platform did not complete a sign-in", e);
      boolean refused =
          e instanceof ApiException.Refused || e instanceof ApiException.NeedsReconnect;
      throw new SignInException(
          refused ? 400 : 502,
          platform.title() + (refused ? " refused the sign-in" : " did not answer properly"),
          "Nothing was stored. If this happens again, the operator can run ./kickstand doctor. The cause: "
              + Log.describe(e));
    }
  }
}
