package dev.kickstand.handler;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kickstand.Platform;
import org.junit.jupiter.api.Test;

class EventSubTypeTest {
  @Test
  void aConditionMustNameTheChannel() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> EventSubType.of("channel.raid", "1").withCondition("from_broadcaster_user_id"))
        .withMessageContaining("must name the channel");
  }

  @Test
  void aTypeIsSubscribedToInOneWay() {
    App app = new App();
    app.on(EventSubType.of("channel.moderate", "2"), "one", (event, channel) -> {});
    app.on(EventSubType.of("channel.moderate", "2"), "same", (event, channel) -> {});

    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> app.on(Platform.TWITCH, "channel.moderate", "other", (event, channel) -> {}))
        .withMessage("the handlers 'one' and 'other' subscribe to channel.moderate differently");
  }
}
