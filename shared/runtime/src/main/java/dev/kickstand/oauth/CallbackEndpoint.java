package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.event.User;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.log.Log;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.Platforms;
import dev.kickstand.web.WebRequest;
import java.net.URI;
import java.util.Optional;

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
    PendingSignIns.Started signIn;
    try {
      signIn =
          pendingSignIns.redeem(
              platform,
              request.query().first("state").orElse(""),
              request.cookies().getOrDefault(AuthorizeEndpoint.COOKIE, ""));
    } catch (SignInException failure) {
      // Who it was is unknown, and a moderator must not be led to connect their channel.
      return failed(failure, stack().resolve("/"));
    }
    try {
      return complete(signIn, request);
    } catch (SignInException failure) {
      return failed(
          failure,
          signIn.moderator()
              ? AuthorizeEndpoint.moderatorAddress(stack(), platform)
              : AuthorizeEndpoint.address(stack(), platform, signIn.role()));
    }
  }

  private WebResponse complete(PendingSignIns.Started signIn, WebRequest request)
      throws SignInException {
    Platform platform = signIn.platform();
    String code = code(signIn, request.query());
    try {
      Tokens tokens =
          platforms.oauth(platform).exchange(code, signIn.redirect(), signIn.verifier());
      SignInCompletion completion = new SignInCompletion(connector.sessions(), request);
      return signIn.moderator()
          ? moderator(platform, connector.identify(platform, tokens), completion)
          : connected(signIn, connector.connect(platform, signIn.role(), tokens), completion);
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

  private WebResponse moderator(Platform platform, User account, SignInCompletion completion) {
    if (connector.accessPolicy().denies(platform, account)) {
      return ResultPages.deniedModerator(account).response();
    }
    return completion
        .ofModerator(platform, account, "You are signed in as a moderator.")
        .orElseGet(() -> ResultPages.notAModerator(platform, account).response());
  }

  private static WebResponse connected(
      PendingSignIns.Started signIn, ConnectResult result, SignInCompletion completion) {
    Platform platform = signIn.platform();
    if (result instanceof ConnectResult.Streamer streamer) {
      return completion.of(streamer, signIn.link());
    }
    if (!(result instanceof ConnectResult.NotAllowed refused)) {
      return ResultPages.bot(platform, result).response();
    }
    // A moderator may well press the streamer's button.
    Optional<WebResponse> asModerator =
        signIn.role() == AccountRole.STREAMER && signIn.link() == null
            ? completion.ofModerator(
                platform,
                refused.account(),
                "You are signed in as a moderator. Your own channel is not allowed to connect.")
            : Optional.empty();
    return asModerator.orElseGet(() -> ResultPages.refused(platform, refused).response());
  }

  private static String code(PendingSignIns.Started signIn, Params query) throws SignInException {
    String error = query.first("error").orElse("");
    String code = query.first("code").orElse("");
    if (!error.isEmpty() && !error.equals("access_denied")) {
      throw new SignInException(
          400,
          signIn.platform().title() + " did not allow the sign-in",
          "It said: " + query.first("error_description").orElse(error));
    }
    if (code.isEmpty() || !error.isEmpty()) {
      throw new SignInException(
          400,
          "You declined, so nothing was connected",
          signIn.moderator()
              ? "Kickstand needs your consent to learn who you are."
              : "Kickstand needs your consent to work in your channel.");
    }
    return code;
  }

  private WebResponse failed(SignInException failure, URI again) {
    log.with("reason", failure.getMessage()).warn("a sign-in failed");
    return failure.page().link("Start again", again).response();
  }

  private URI stack() {
    return platforms.identity().publicUrl();
  }
}
