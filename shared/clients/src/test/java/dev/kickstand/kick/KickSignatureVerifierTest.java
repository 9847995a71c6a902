package dev.kickstand.kick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a delivery that Kick's production key signed, where a copy lies beside the checkout. */
class KickSignatureVerifierTest {
  @Test
  void theBundledKeyIsTheOneThatKickServedLast() throws IOException {
    assertThat(KickSignatureVerifier.bundledPem())
        .isEqualToIgnoringWhitespace(sample("kick-public-key-2026-10.pem"));
    assertThat(verifies(KickSignatureVerifier.bundled(), realDelivery()))
        .as("signed with the key before")
        .isFalse();
  }

  @Test
  void theKeyOfItsDayAcceptsARealDelivery() throws IOException {
    assertThat(verifies(KickSignatureVerifier.ofPem(sample("kick-public-key.pem")), realDelivery()))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anyChangedByteOfIdTimeBodyOrSignatureFails(int part) throws IOException {
    KickSignatureVerifier verifier = KickSignatureVerifier.ofPem(sample("kick-public-key.pem"));
    byte[][] delivery = realDelivery();
    for (int at = 0; at < delivery[part].length; at++) {
      delivery[part][at]++;
      assertThat(verifies(verifier, delivery)).as("with byte %d changed", at).isFalse();
      delivery[part][at]--;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "AAAA", "not base64!"})
  void aMalformedSignatureSimplyFails(String signature) {
    assertThat(
            KickSignatureVerifier.bundled()
                .verify("id", "2026-01-01T00:00:00Z", new byte[0], signature))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<html>", "-----BEGIN PUBLIC KEY-----\nAAAA\n-----END PUBLIC KEY-----"})
  void refusesWhatIsNotAKey(String pem) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KickSignatureVerifier.ofPem(pem))
        .withMessage("not an RSA public key in PEM form");
  }

  private static boolean verifies(KickSignatureVerifier verifier, byte[][] parts) {
    return verifier.verify(
        new String(parts[0], UTF_8),
        new String(parts[1], UTF_8),
        parts[2],
        new String(parts[3], UTF_8));
  }

  private static String sample(String name) throws IOException {
    Path file = Path.of(System.getProperty("kickstand.home") + "/../shared/samples", name);
    assumeTrue(Files.exists(file), name + " is absent");
    return Files.readString(file);
  }

  private static byte[][] realDelivery() throws IOException {
    JsonNode sample = Json.WIRE.tree(sample("kick-signed-delivery.json"));
    return Stream.of(
            "/headers/Kick-Event-Message-Id",
            "/headers/Kick-Event-Message-Timestamp",
            "/body",
            "/headers/Kick-Event-Signature")
        .map(pointer -> sample.at(pointer).asText().getBytes(UTF_8))
        .toArray(byte[][]::new);
  }
}
