package dev.kickstand.kick.connector;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import dev.kickstand.kick.KickBan;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.KickNewSubscription;
import dev.kickstand.kick.KickRenewal;
import dev.kickstand.kick.KickStreamMetadata;
import dev.kickstand.kick.KicksGift;
import dev.kickstand.platform.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EventIdentityTest {
  @ParameterizedTest
  @MethodSource("dev.kickstand.kick.connector.Bodies#types")
  void onlyASnapshotIsNewUnderANewDeliveryId(String type) {
    String body = Bodies.of(type);

    assertThat(id(type, "d1", body).equals(id(type, "d2", body)))
        .isEqualTo(!type.equals(KickStreamMetadata.TYPE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chat.message.sent                 | "m1"        | "m2"        | false
      chat.message.sent                 | Viewer_7    | Renamed     | true
      channel.followed                  | "user_id":7 | "user_id":8 | false
      channel.followed                  | Viewer_7    | Renamed     | true
      channel.followed                  | 5000000001  | 5000000002  | false
      channel.reward.redemption.updated | pending     | accepted    | false
      channel.reward.redemption.updated | "r1"        | "r2"        | false
      channel.reward.redemption.updated | Stretch     | Renamed     | true
      livestream.status.updated         | true        | false       | false
      livestream.status.updated         | 15:05:06    | 15:05:07    | false
      livestream.status.updated         | Día 1       | Renamed     | true
      kicks.gifted                      | 06.123Z     | 06.124Z     | false
      channel.subscription.renewal      | :14         | :15         | false
      """)
  void anEventIsKnownByWhatHappened(String type, String old, String replacement, boolean same) {
    String body = Bodies.of(type);
    assertThat(body).contains(old);

    assertThat(id(type, "d1", body).equals(id(type, "d2", body.replace(old, replacement))))
        .isEqualTo(same);
  }

  @Test
  void aReplayUnderAnotherTypeCannotUseUpTheRealEventOrCountASubscriberTwice() {
    String gift = Bodies.of(KicksGift.TYPE);
    String subscription = Bodies.of(KickNewSubscription.TYPE);

    assertThat(id(KickBan.TYPE, "d1", gift)).isNotEqualTo(id(KicksGift.TYPE, "d1", gift));
    assertThat(id(KickRenewal.TYPE, "d1", subscription))
        .isEqualTo(id(KickNewSubscription.TYPE, "d1", subscription));
  }

  @Test
  void bodiesThatLackTheirKeyAreStillToldApart() {
    assertThat(id(KickChatMessage.TYPE, "d1", "{\"a\":1}"))
        .isNotEqualTo(id(KickChatMessage.TYPE, "d1", "not JSON"));
  }

  private static String id(String type, String deliveryId, String body) {
    JsonNode json = Json.WIRE.treeOrMissing(body);
    return EventIdentity.of(
        json.at("/broadcaster/user_id").asLong(), new Topic(type, "1"), deliveryId, json, body);
  }
}
