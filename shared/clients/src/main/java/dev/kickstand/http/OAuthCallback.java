package dev.kickstand.http;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.crypto.Ids;
import java.net.URI;

/** Reads the address that an OAuth server sends the browser back to. */
public final class OAuthCallback {
  private static final String CALL = "reading the redirect";

  private OAuthCallback() {}

  /**
   * The authorization code.
   *
   * @throws ApiException.Refused if the address answers another attempt, or the person declined
   */
  public static String code(AuthorizationRequest request, URI callback) {
    Params query = Params.parse(callback.getRawQuery());
    if (!Ids.same(request.state(), query.first("state").orElse(""))) {
      throw new ApiException.Refused(CALL, 0, "its state is not this attempt's");
    }
    // Whoever holds the browser can write the error, so only what looks like a code is passed on.
    String error =
        query.first("error").filter(code -> code.matches("\\w{1,64}")).orElse("it has no code");
    return query.first("code").orElseThrow(() -> new ApiException.Refused(CALL, 0, error));
  }
}
