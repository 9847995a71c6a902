package dev.kickstand.twitch;

import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import java.net.URI;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes an app's calls to Twitch's OAuth host.
 *
 * @param clientSecret null for a public client
 */
record TokenEndpoint(
    Transport transport, URI origin, String clientId, @Nullable String clientSecret) {
  Call get(String path) {
    return Call.of("GET", origin.resolve("/oauth2" + path));
  }

  Call post(String path, Params form) {
    return Call.of("POST", origin.resolve("/oauth2" + path)).form(form.and("client_id", clientId));
  }

  Call grant(String grantType, Params form) {
    return post("/token", form.and("grant_type", grantType).and("client_secret", clientSecret));
  }

  Caller caller() {
    return new Caller(transport);
  }

  Reply obtain(Call call) {
    try {
      return caller().call(call);
    } catch (ApiException e) {
      throw notAboutTheGrant(call, e);
    }
  }

  void requireSecret(String purpose) {
    if (clientSecret == null) {
      throw new IllegalStateException(
          purpose + " needs the client secret: call appSecret(...) first");
    }
  }

  /** Twitch's errors are in the message, where OAuth's rules put them in the error. */
  static boolean hasError(Reply reply, String error) {
    return Stream.of("message", "error")
        .anyMatch(field -> reply.json().path(field).asText("").equalsIgnoreCase(error));
  }

  /** Here a refusal that names the client is about the app, and not about anyone's grant. */
  static ApiException notAboutTheGrant(Call call, ApiException failure) {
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

  @Override
  public String toString() {
    return "TokenEndpoint[" + origin + "]";
  }
}
