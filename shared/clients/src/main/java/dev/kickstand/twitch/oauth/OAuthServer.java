package dev.kickstand.twitch.oauth;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.token.TokenAnswer;
import dev.kickstand.token.Tokens;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gets, checks and revokes tokens, and tells a dead grant from every other failure. */
public final class OAuthServer {

  private final Transport transport;
  private final URI origin;
  private final String clientId;
  private final String clientSecret;

  /** What a code is exchanged for. The ID token is empty if Twitch sent none. */
  public record SignIn(Tokens tokens, String idToken) {
    @Override
    public String toString() {
      return "SignIn[hidden]";
    }
  }

  public OAuthServer(Transport transport, URI origin, String clientId, String clientSecret) {
    this.transport = transport;
    this.origin = origin;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
  }

  public SignIn exchange(String code, URI redirect) {
    return obtain(
            grant("authorization_code", Params.of("code", code).and("redirect_uri", redirect)))
        .read(json -> new SignIn(TokenAnswer.read(json), json.path("id_token").asText("")));
  }

  public Tokens appToken() {
    return obtain(grant("client_credentials", Params.NONE).repeatable(true))
        .read(TokenAnswer::read);
  }

  /** Makes exactly one request, since a refresh token from the device flow is single-use. */
  public Tokens refresh(String refreshToken) {
    Call call = grant("refresh_token", Params.of("refresh_token", refreshToken));
    Reply reply = transport.send(call);
    if (reply.succeeded()) {
      return reply.read(TokenAnswer::read);
    }
    // Twitch has no invalid_grant. These words are all that tells a dead grant from a wrong secret.
    if ((reply.status() == 400 || reply.status() == 401) && says(reply, "invalid refresh token")) {
      throw new ApiException.NeedsReconnect(call.toString(), reply.status(), reply.reason());
    }
    throw notFinal(call, reply.failure());
  }

  /** The scopes of a token, or absent if Twitch says that it does not work. */
  public Optional<Set<String>> validate(String accessToken) {
    Call call =
        Call.of("GET", origin.resolve("/oauth2/validate"))
            .header("Authorization", "OAuth " + accessToken);
    try {
      return Optional.of(new Caller(transport).call(call).read(OAuthServer::validScopes));
    } catch (ApiException.NeedsReconnect invalid) {
      return Optional.empty();
    }
  }

  /** A token that is dead already counts as revoked. */
  public void revoke(String token) {
    try {
      new Caller(transport)
          .call(post("/oauth2/revoke", Params.of("token", token)).repeatable(true));
    } catch (ApiException.Refused e) {
      if (e.status() != 400 || !e.reason().toLowerCase(Locale.ROOT).contains("invalid token")) {
        throw e;
      }
    }
  }

  Call post(String path, Params form) {
    return Call.of("POST", origin.resolve(path)).form(form.and("client_id", clientId));
  }

  Call grant(String grantType, Params form) {
    return post(
        "/oauth2/token", form.and("grant_type", grantType).and("client_secret", clientSecret));
  }

  /** Twitch's errors are in the message, where OAuth's rules put them in the error. */
  static boolean says(Reply reply, String words) {
    return Stream.of("message", "error")
        .anyMatch(field -> reply.json().path(field).asText("").equalsIgnoreCase(words));
  }

  Reply obtain(Call call) {
    try {
      return new Caller(transport).call(call);
    } catch (ApiException e) {
      throw notFinal(call, e);
    }
  }

  Transport transport() {
    return transport;
  }

  private static Set<String> validScopes(JsonNode json) {
    if (!json.hasNonNull("client_id")) {
      throw new MalformedJsonException("it has no client_id");
    }
    return TokenAnswer.scopes(json.path("scopes"));
  }

  /** Here a refusal that names the client is about the app, and not about anyone's grant. */
  private static ApiException notFinal(Call call, ApiException failure) {
    boolean aboutTheApp =
        failure instanceof ApiException.NeedsReconnect
            || (failure instanceof ApiException.Refused && failure.reason().contains("client"));
    return aboutTheApp
        ? new ApiException.Refused(
            call.toString(),
            failure.status(),
            failure.reason() + " (check the Twitch app's client id and secret)")
        : failure;
  }
}
