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
  private final KickSignatureVerifier verifier = KickSignatureVerifier.bundled();

  @Test
  void theBundledKeyAcceptsARealDelivery() throws IOException {
    assertThat(verifies(realDelivery())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anyChangedByteOfIdTimeBodyOrSignatureFails(int part) throws IOException {
    byte[][] delivery = realDelivery();
    for (int at = 0; at < delivery[part].length; at++) {
      delivery[part][at]++;
      assertThat(verifies(delivery)).as("with byte %d changed", at).isFalse();
      delivery[part][at]--;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "AAAA", "not base64!"})
  void aMalformedSignatureSimplyFails(String signature) {
    assertThat(verifier.verify("id", "2026-01-01T00:00:00Z", new byte[0], signature)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<html>", "-----BEGIN PUBLIC KEY-----\nAAAA\n-----END PUBLIC KEY-----"})
  void refusesWhatIsNotAKey(String pem) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KickSignatureVerifier.ofPem(pem))
        .withMessage("not an RSA public key in PEM form");
  }

  private boolean verifies(byte[][] parts) {
    return verifier.verify(
        new String(parts[0], UTF_8),
        new String(parts[1], UTF_8),
        parts[2],
        new String(parts[3], UTF_8));
  }

  private static byte[][] realDelivery() throws IOException {
    Path file =
        Path.of(
            System.getProperty("kickstand.home") + "/../shared/samples/kick-signed-delivery.json");
    assumeTrue(Files.exists(file), "the sample delivery is absent");
    JsonNode sample = Json.WIRE.tree(Files.readString(file));
    return Stream.of(
            "/headers/Kick-Event-Message-Id",
            "/headers/Kick-Event-Message-Timestamp",
            "/body",
            "/headers/Kick-Event-Signature")
        .map(pointer -> sample.at(pointer).asText().getBytes(UTF_8))
        .toArray(byte[][]::new);
  }
}
