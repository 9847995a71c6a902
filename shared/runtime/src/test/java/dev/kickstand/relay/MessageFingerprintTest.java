package dev.kickstand.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageFingerprintTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [TWITCH] ann: hi       ; (Kick) bot: [TWITCH] ann: hi                    ; true
      [TWITCH] ann: hi       ; <bot> TWITCH ann hi ¦ more                      ; true
      [TWITCH] ann: hi       ; (Twitch) Ann: hi                                ; true
      🟣 ann: hi             ; (Kick) bot: 🟣 ann: hi                          ; true
      K: ann: hi             ; (Kick) bot: K: ann: hi                          ; true
      [YT] Ann Lee: 🎉       ; bot: [YT] Ann Lee: 🎉                           ; true
      [K] ann: 1 2 3 4 5 6 7 8 9 10 11 12 ; bot: [K] ann: 1 2 3 4 5 6 7 8 9 1… ; true
      [TWITCH] ann: hi       ; hi                                              ; false
      [TWITCH] ann: hi       ; @ann hi                                         ; false
      [TWITCH] ann: hi       ; ann: hi                                         ; false
      [TWITCH] ann: hi       ; oh, @ann: hi                                    ; false
      🟣 ann: hi             ; ann hi                                          ; false
      [TWITCH] ann: hi       ; (Twitch) joann: hi                              ; false
      [TWITCH] ann: hi       ; (Twitch) ann: high                              ; false
      """)
  void tellsABridgesCopyFromAViewersOwnWords(String posted, String heard, boolean repeats) {
    LinePart part = new LinePart(new RelaySource.Chat(ChannelId.kick(1)), posted, 0, true);

    assertThat(
            MessageFingerprint.repeatedIn(heard).test(MessageFingerprint.of(part, Instant.EPOCH)))
        .isEqualTo(repeats);
  }
}
