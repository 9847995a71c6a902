package dev.kickstand.kick.oauth;

import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.token.TokenAnswer;
import dev.kickstand.token.Tokens;
import java.net.URI;

/** Gets tokens from Kick, and tells a dead grant from every other failure. */
public final class TokenEndpoint {
  private final Transport transport;
  private final URI origin;
  private final String clientId;
  private final String clientSecret;

  public TokenEndpoint(Transport transport, URI origin, String clientId, String clientSecret) {
    this.transport = transport;
    this.origin = origin;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
  }

  public Tokens exchange(String code, URI redirect, String verifier) {
    Params grant =
        Params.of("code", code).and("redirect_uri", redirect).and("code_verifier", verifier);
    return obtain(call("authorization_code", grant));
  }

  public Tokens appToken() {
    return obtain(call("client_credentials", Params.NONE).repeatable(true));
  }

  /** Makes exactly one request, since Kick's refresh tokens have been single-use. */
  public Tokens refresh(String refreshToken) {
    Call call = call("refresh_token", Params.of("refresh_token", refreshToken));
    Reply reply = transport.send(call);
    if (reply.succeeded()) {
      return reply.read(TokenAnswer::read);
    }
    if ((reply.status() == 400 || reply.status() == 401)
        && reply.json().path("error").asText().equals("invalid_grant")) {
      throw new ApiException.NeedsReconnect(call.toString(), reply.status(), reply.reason());
    }
    throw notFinal(call, reply.failure());
  }

  private Tokens obtain(Call call) {
    try {
      return new Caller(transport).call(call).read(TokenAnswer::read);
    } catch (ApiException e) {
      throw notFinal(call, e);
    }
  }

  /** Here a 401 is about the app and not the grant, and a 403 or 404 has meant an outage. */
  private static ApiException notFinal(Call call, ApiException failure) {
    return switch (failure.status()) {
      case 401 ->
          new ApiException.Refused(
              call.toString(),
              401,
              failure.reason() + " (check the Kick app's client id and secret)");
      case 403, 404 ->
          new ApiException.TryLater(call.toString(), failure.status(), failure.reason());
      default -> failure;
    };
  }

  private Call call(String grantType, Params grant) {
    return Call.of("POST", origin.resolve("/oauth/token"))
        .form(
            grant
                .and("grant_type", grantType)
                .and("client_id", clientId)
                .and("client_secret", clientSecret));
  }
}
