package dev.kickstand.simulator.kick;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.kick.KickStreamStatus;
import dev.kickstand.kick.KicksGift;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import dev.kickstand.simulator.Simulator.SignedDelivery;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KickReceivingTest {
  private static final String KEY = "/public/v1/public-key";

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final Faults faults = fixture.kick.faults();

  @Test
  void aRealDeliveryVerifiesWithTheKeyOfItsDay() throws IOException {
    faults.always(
        "GET",
        KEY,
        Fault.json(
            200,
            Json.WIRE.write(
                Map.of(
                    "data",
                    Map.of(
                        "public_key", KickFixture.outsideFile("samples/kick-public-key.pem"))))));
    JsonNode sample = Json.WIRE.tree(KickFixture.outsideFile("samples/kick-signed-delivery.json"));
    Map<String, String> headers =
        sample
            .path("headers")
            .propertyStream()
            .collect(toMap(Map.Entry::getKey, header -> header.getValue().asText()));
    String body = sample.path("body").asText();

    Event event = fixture.decode(fixture.receive(new SignedDelivery(headers, body)));

    assertThat(event).isInstanceOf(StreamStarted.class);
    assertThat(event.origin().payload(KickStreamStatus.class).broadcaster().userId())
        .isEqualTo(Long.parseLong(event.channel().userId()));
    assertThat(fixture.receive(new SignedDelivery(headers, body + "\n")))
        .isInstanceOf(VerificationResult.UnknownKey.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Message-Id", "Message-Timestamp", "Signature", "Type", "Version"})
  void aMissingOrMalformedHeaderIsNamedAndNotQuoted(String suffix) {
    String name = "Kick-Event-" + suffix;

    assertThat(fixture.receive(with(follow(), name, " ")))
        .isEqualTo(new VerificationResult.Malformed(name + " is missing"));
    assertThat(fixture.receive(with(follow(), name, "<b>")))
        .isEqualTo(new VerificationResult.Malformed(name + " is malformed"));
    assertThat(faults.calls("GET", KEY)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Message-Timestamp, 2026-13-01T00:00:00Z",
    "Message-Timestamp, 2026-03-01T12:00:00",
    "Signature, A",
    "Message-Id, a.b"
  })
  void aHeaderThatOnlyLooksRightIsMalformed(String suffix, String value) {
    assertThat(fixture.receive(with(follow(), "Kick-Event-" + suffix, value)))
        .isInstanceOf(VerificationResult.Malformed.class);
  }

  @ParameterizedTest
  @CsvSource({"Message-Id, ANOTHER", "Message-Timestamp, 2026-03-01T12:00:01Z", "Signature, AAAA"})
  void aChangedSignedHeaderIsAForgery(String suffix, String value) {
    assertThat(fixture.receive(with(follow(), "Kick-Event-" + suffix, value)))
        .isInstanceOf(VerificationResult.UnknownKey.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-01T12:00:00Z",
        "2026-03-01T12:00:00.000000000Z",
        "2026-03-01T23:00:00.0+11:00"
      })
  void theTimeIsVerifiedAsItWasWritten(String timestamp) {
    VerificationResult verdict =
        fixture.receive(fixture.kick.sign(KickFollow.TYPE, follow().body(), "ID", timestamp));

    assertThat(((VerificationResult.Genuine) verdict).event().sentAt())
        .isEqualTo(fixture.clock.instant());
  }

  @Test
  void aBodyKeepsItsSpacingAndItsScripts() {
    String body =
        "{ \"broadcaster\" : {\"user_id\":1001},\r\n\"follower\":{\"user_id\":7,\"username\":\"Çağ مرحبا 日本 🎉\"} }\n";

    assertThat(fixture.kick.deliver(fixture.kick.sign(KickFollow.TYPE, body))).isEqualTo(200);

    Followed event = (Followed) fixture.decode(fixture.verdicts.get(0));
    assertThat(event.origin().json()).isEqualTo(body);
    assertThat(event.follower().name()).isEqualTo("Çağ مرحبا 日本 🎉");
  }

  @Test
  void aFollowReplayedAsAGiftVerifiesButCannotBeRead() {
    VerificationResult verdict = fixture.receive(with(follow(), "Kick-Event-Type", KicksGift.TYPE));

    assertThatThrownBy(() -> fixture.decode(verdict))
        .isInstanceOf(MalformedJsonException.class)
        .hasMessage("gift is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "not JSON", "[]", "{\"broadcaster\":{\"user_id\":null}}"})
  void aSignedBodyThatNamesNoChannelIsStillGenuine(String body) {
    VerifiedEvent notice =
        ((VerificationResult.Genuine) fixture.receive(fixture.kick.sign(KickFollow.TYPE, body)))
            .event();

    assertThat(notice.channel()).isNull();
    assertThat(notice.body()).isEqualTo(body);
  }

  @Test
  void manyForgeriesAtOnceCauseOneFetchAnInterval() {
    SignedDelivery forged = new SignedDelivery(follow().headers(), "{}");

    assertThat(IntStream.range(0, 40).parallel().mapToObj(n -> fixture.receive(forged)))
        .hasOnlyElementsOfType(VerificationResult.UnknownKey.class);
    assertThat(faults.calls("GET", KEY)).isOne();

    fixture.clock.advance(Duration.ofSeconds(30));
    assertThat(fixture.receive(follow())).isInstanceOf(VerificationResult.Genuine.class);
    assertThat(faults.calls("GET", KEY)).isOne();
    assertThat(fixture.receive(forged)).isInstanceOf(VerificationResult.UnknownKey.class);
    assertThat(faults.calls("GET", KEY)).isEqualTo(2);
  }

  @Test
  void aRotatedKeyIsPickedUpAndTheOneItReplacedIsDroppedAfterTenMinutes() {
    SignedDelivery old = follow();
    assertThat(fixture.receive(old)).isInstanceOf(VerificationResult.Genuine.class);
    fixture.clock.advance(Duration.ofMinutes(1));

    fixture.kick.rotateKey();

    assertThat(fixture.receive(follow())).isInstanceOf(VerificationResult.Genuine.class);
    fixture.clock.advance(Duration.ofMinutes(9));
    assertThat(fixture.receive(old)).isInstanceOf(VerificationResult.Genuine.class);
    fixture.clock.advance(Duration.ofMinutes(2));
    assertThat(fixture.receive(old)).isInstanceOf(VerificationResult.UnknownKey.class);
  }

  static Stream<Fault> failedFetches() {
    return Stream.of(
        Fault.html(403),
        Fault.html(200),
        Fault.error(500, ""),
        Fault.json(200, "{\"data\":{\"public_key\":\"\"}}"));
  }

  @ParameterizedTest
  @MethodSource("failedFetches")
  void aFailedFetchIsLoggedAndKeepsTheKnownKey(Fault fault) {
    assertThat(fixture.receive(follow())).isInstanceOf(VerificationResult.Genuine.class);
    fixture.clock.advance(Duration.ofMinutes(1));
    faults.always("GET", KEY, fault);

    assertThat(fixture.receive(new SignedDelivery(follow().headers(), "{}")))
        .isInstanceOf(VerificationResult.UnknownKey.class);

    assertThat(fixture.receive(follow())).isInstanceOf(VerificationResult.Genuine.class);
    assertThat(faults.calls("GET", KEY)).isEqualTo(2);
    assertThat(fixture.logged)
        .singleElement()
        .asString()
        .contains("signing key could not be fetched");
  }

  private SignedDelivery follow() {
    return fixture.kick.sign(fixture.event("follow", "viewer", null));
  }

  private static SignedDelivery with(SignedDelivery delivery, String name, String value) {
    Map<String, String> headers = new HashMap<>(delivery.headers());
    headers.put(name, value);
    return new SignedDelivery(headers, delivery.body());
  }
}
