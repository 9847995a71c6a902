package dev.kickstand.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.http.WebResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Set;

/** An emulator that is reached over HTTP. None of them checks a signature. */
public record Endpoint(URI address) implements Cloud {
  private static final int TIMEOUT_MILLIS = 30_000;

  static {
    // The default of five would have most of the runner's threads connect anew for each call.
    System.setProperty("http.maxConnections", "64");
  }

  @Override
  public WebResponse answer(AwsCall call) {
    String type =
        "application/x-amz-json-"
            + (Set.of("sqs", "dynamodb").contains(call.service()) ? "1.0" : "1.1");
    try {
      HttpURLConnection http =
          (HttpURLConnection) address.toURL().openConnection(java.net.Proxy.NO_PROXY);
      http.setConnectTimeout(TIMEOUT_MILLIS);
      http.setReadTimeout(TIMEOUT_MILLIS);
      http.setRequestProperty("Content-Type", type);
      http.setRequestProperty("X-Amz-Target", call.target());
      http.setRequestProperty("X-Amz-Date", "20260101T000000Z");
      http.setRequestProperty(
          "Authorization",
          "AWS4-HMAC-SHA256 Credential=test/20260101/us-east-1/"
              + call.service()
              + "/aws4_request, SignedHeaders=host, Signature=0");
      http.setDoOutput(true);
      try (OutputStream out = http.getOutputStream()) {
        out.write(call.body().getBytes(UTF_8));
      }
      int status = http.getResponseCode();
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        return WebResponse.of(status, type, in == null ? "" : new String(in.readAllBytes(), UTF_8));
      }
    } catch (IOException e) {
      return AwsCall.failure(
          503,
          "ServiceUnavailable",
          "the emulator of " + call.service() + " did not answer: " + e.getMessage());
    }
  }
}
