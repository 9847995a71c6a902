package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.platform.Platforms;
import dev.kickstand.web.PlainPage;
import dev.kickstand.web.WebRequest;

/** Why a sign-in cannot go on, in words for the person at the browser. */
final class SignInException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String title;
  private final String advice;

  SignInException(int status, String title, String advice) {
    super(title, null, false, false);
    this.status = status;
    this.title = title;
    this.advice = advice;
  }

  PlainPage page() {
    return new PlainPage(status, title).paragraph(advice);
  }

  /** The platform that the request names, if the stack can connect to it. */
  static Platform platformOf(WebRequest request, Platforms platforms) throws SignInException {
    Platform platform =
        request
            .platform()
            .orElseThrow(
                () ->
                    new SignInException(
                        404, "No such platform", "Kickstand connects to kick and twitch."));
    if (!platforms.isOn(platform)) {
      throw new SignInException(
          404,
          platform.title() + " is not set up here",
          "The operator turns it on by setting %1$s_CLIENT_ID and %1$s_CLIENT_SECRET."
              .formatted(platform.name()));
    }
    return platform;
  }
}
