package dev.kickstand.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.json.Json;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  private static final Instant AT = Instant.parse("2026-01-02T03:04:05.123456789Z");

  private static VerifiedEvent notice(ChannelId channel, String body) {
    return new VerifiedEvent(
        "e1", Platform.KICK, channel, new Topic("chat.message.sent", "1"), "d1", AT, body);
  }

  /** Events wait in queues across an upgrade, so this text must stay readable. */
  @Test
  void formatOne() {
    String stored =
        """
        {"v":1,"notice":{"eventId":"e1","platform":"kick","channel":"kick:7",\
        "topic":{"type":"chat.message.sent","version":"1"},"deliveryId":"d1",\
        "sentAt":"2026-01-02T03:04:05.123456789Z","body":"\\u00E9"},"packed":false}""";

    assertThat(Envelope.parse(stored)).isEqualTo(Envelope.of(notice(ChannelId.kick(7), "é")));
    assertThat(Envelope.parse(stored).json()).isEqualTo(stored);
  }

  @Test
  void everyPartSurvivesTheQueue() {
    List<Envelope> envelopes =
        List.of(
            Envelope.of(notice(null, "x".repeat(100_000))).parked("why"),
            Envelope.of(notice(ChannelId.kick(7), "\uFFFF")).replayed(),
            Envelope.tick(ChannelId.kick(7), AT, new Envelope.TickData(true, 3)));

    assertThat(envelopes)
        .allSatisfy(
            envelope -> {
              assertThat(envelope.json()).isEqualTo(Json.OWN.write(envelope));
              assertThat(Envelope.parse(envelope.json())).isEqualTo(envelope);
            });
  }
}
