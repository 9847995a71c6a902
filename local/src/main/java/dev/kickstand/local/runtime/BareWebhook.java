package dev.kickstand.local.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.protocols.jsoncore.JsonNode;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * The floor to measure the webhook against: one RSA verify and one SendMessage, with the same SDK
 * and the JSON parser inside it. It needs only the webhook's jars, and this one class file.
 */
public final class BareWebhook implements RequestStreamHandler {
  private final SqsClient sqs =
      SqsClient.builder().httpClient(UrlConnectionHttpClient.create()).build();
  private final PublicKey key;

  public BareWebhook() throws IOException, GeneralSecurityException {
    try (InputStream pem =
        BareWebhook.class.getResourceAsStream("/dev/kickstand/kick/public-key.pem")) {
      String base64 = new String(pem.readAllBytes(), UTF_8).replaceAll("-----[A-Z ]+-----", "");
      key =
          KeyFactory.getInstance("RSA")
              .generatePublic(new X509EncodedKeySpec(Base64.getMimeDecoder().decode(base64)));
    }
  }

  @Override
  public void handleRequest(InputStream input, OutputStream output, Context context)
      throws IOException {
    JsonNode event = JsonNode.parser().parse(input);
    JsonNode headers = event.field("headers").orElseThrow();
    String id = text(headers, "kick-event-message-id");
    String body = text(event, "body");
    boolean genuine =
        verify(
            String.join(".", id, text(headers, "kick-event-message-timestamp"), body),
            text(headers, "kick-event-signature"));
    if (genuine) {
      sqs.sendMessage(
          send ->
              send.queueUrl(System.getenv("EVENTS_QUEUE"))
                  .messageGroupId("floor")
                  .messageDeduplicationId(id)
                  .messageBody(body));
    }
    output.write((genuine ? "{\"statusCode\":200}" : "{\"statusCode\":401}").getBytes(UTF_8));
  }

  private boolean verify(String text, String signature) throws IOException {
    try {
      Signature rsa = Signature.getInstance("SHA256withRSA");
      rsa.initVerify(key);
      rsa.update(text.getBytes(UTF_8));
      return rsa.verify(Base64.getDecoder().decode(signature));
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }

  private static String text(JsonNode object, String field) {
    return object.field(field).orElseThrow().asString();
  }
}
