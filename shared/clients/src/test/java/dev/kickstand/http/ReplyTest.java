package dev.kickstand.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplyTest {
  private static final URI ADDRESS =
      URI.create("https://api.example.test/things?token=query-secret");
  private static final Call GET = Call.of("GET", ADDRESS);
  private static final Call POST = Call.of("POST", ADDRESS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      400 | {}                    | Refused        | Refused
      401 | {}                    | NeedsReconnect | NeedsReconnect
      403 | {"message":"No"}      | Refused        | Refused
      403 | {"reference":"9e"}    | TryLater       | TryLater
      403 | <html>                | TryLater       | TryLater
      404 | {}                    | Refused        | Refused
      408 | {}                    | TryLater       | OutcomeUnknown
      429 | {}                    | TryLater       | TryLater
      500 | {}                    | TryLater       | OutcomeUnknown
      502 | <html>                | TryLater       | OutcomeUnknown
      503 | {}                    | TryLater       | TryLater
      504 | {}                    | TryLater       | OutcomeUnknown
      """)
  void sortsAFailureByWhatTheCallerDoesNext(int status, String body, String ofGet, String ofPost) {
    assertThat(reply(GET, status, body).failure().getClass().getSimpleName()).isEqualTo(ofGet);
    assertThat(reply(POST, status, body).failure().getClass().getSimpleName()).isEqualTo(ofPost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"data":"SLOW_MODE_ERROR","message":"Bad request"} | SLOW_MODE_ERROR: Bad request
      {"data":{},"message":"Unauthorized"}               | Unauthorized
      {"data":null,"message":"Oops"}                     | Oops
      {"data":{"cost":"too low"},"message":"No"}         | {"cost":"too low"}: No
      {"error":"a","error_description":"b"}              | a: b
      error code: 1010                                   | error code: 1010
      <title>Wait</title>                                | a page that is not the API's JSON
      ''                                                 | no reason given
      """)
  void keepsThePlatformsOwnWords(String body, String reason) {
    assertThat(reply(GET, 400, body).reason()).isEqualTo(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"message\":\"ECHO\"}", "{\"data\":[\"ECHO\"]}", "ECHO"})
  void hidesCredentialsThatAnErrorEchoes(String body) {
    Call call =
        POST.header("Authorization", "Bearer header-secret")
            .form(Params.of("client_secret", "form/secret"));

    Reply reply =
        reply(
            call,
            400,
            body.replace("ECHO", "header-secret query-secret form/secret form%2Fsecret"));

    assertThat(reply.failure()).hasMessageContaining("[hidden]").hasMessageNotContaining("secret");
    assertThat(reply).hasToString("POST /things answered 400");
  }

  @Test
  void cutsALongReason() {
    assertThat(reply(GET, 400, "x".repeat(5000)).reason()).hasSize(300);
  }

  @Test
  void anUnreadableSuccessIsAFailure() {
    assertThatThrownBy(() -> reply(GET, 200, "<html>").read(JsonNode::size))
        .isInstanceOf(ApiException.TryLater.class);
    assertThatThrownBy(() -> reply(POST, 200, "").read(JsonNode::size))
        .isInstanceOf(ApiException.OutcomeUnknown.class);
  }

  private static Reply reply(Call call, int status, String body) {
    return new Reply(call, status, HttpHeaders.of(Map.of(), (name, value) -> true), body);
  }
}
