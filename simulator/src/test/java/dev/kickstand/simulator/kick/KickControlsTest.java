package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Permission;
import dev.kickstand.kick.KickRedemptions;
import dev.kickstand.platform.ChannelDirectory;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.kick.Chat.Ban;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The controls that handlers get, and the directory beneath them. */
class KickControlsTest {
  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final Controls controls = fixture.connector.controls(fixture.streamer, fixture.context());
  private final ChannelDirectory directory = fixture.connector.directory(fixture.context());
  private final User viewer = fixture.kick.account("Some_Viewer");

  @ParameterizedTest
  @CsvSource({"PT0S, PT1M", "PT90S, PT2M", "P14D, P7D"})
  void aTimeoutAndItsReasonAreMadeToFit(Duration asked, Duration given) {
    controls.timeout(viewer.id(), asked, "🚫".repeat(150));

    assertThat(fixture.kick.chat().bans())
        .containsExactly(new Ban(KickFixture.CHANNEL, viewer, given, "🚫".repeat(100)));
  }

  @Test
  void eachPermissionsScopesAreEnoughForWhatItAllows() {
    fixture.subscribeToAll();
    ChatMessage line = (ChatMessage) fixture.fire(fixture.event("chat", "viewer", "spam"));
    RewardRedeemed redeemed =
        (RewardRedeemed) fixture.fire(fixture.event("redeem", "viewer", null));
    fixture.kick.trigger(fixture.event("kicks", "viewer", null));

    allowedOnly(
        Permission.CHAT,
        () ->
            fixture
                .connector
                .chat(fixture.context())
                .send(KickFixture.CHANNEL, "hi", null, text -> {}));
    allowedOnly(Permission.DELETE_MESSAGES, () -> controls.deleteMessage(line.messageId()));
    allowedOnly(Permission.BAN_USERS, () -> controls.ban(viewer.id(), "Spam"));
    assertThat(fixture.kick.chat().bans())
        .containsExactly(new Ban(KickFixture.CHANNEL, viewer, null, "Spam"));
    allowedOnly(Permission.BAN_USERS, () -> controls.unban(viewer.id()));
    allowedOnly(Permission.EDIT_STREAM, () -> controls.setTitle("New"));
    allowedOnly(Permission.MANAGE_REWARDS, () -> controls.settle(redeemed, true));
    allowedOnly(
        Permission.READ_LEADERBOARD,
        () ->
            assertThat(controls.topSupporters(Controls.Period.WEEK, 500))
                .contains(List.of(new Controls.Supporter("viewer", 100))));

    assertThat(fixture.kick.chat().deletedMessageIds()).containsExactly(line.messageId());
    assertThat(fixture.kick.chat().bans()).isEmpty();
  }

  @Test
  void readsAndChangesTheStream() {
    assertThat(controls.stream())
        .isEqualTo(new Controls.StreamInfo(false, null, "A simulated stream", "Just Chatting"));

    fixture.goLive(fixture.streamer);
    controls.setTitle("Openings");
    controls.setCategory(controls.searchCategories(" chess ").get(0));

    assertThat(controls.stream())
        .isEqualTo(new Controls.StreamInfo(true, fixture.clock.instant(), "Openings", "Chess"));
  }

  @Test
  void theSearchOutlivesItsDeprecatedEndpoint() {
    assertThat(controls.searchCategories("zz")).hasSize(100);

    fixture.kick.faults().always("GET", "/public/v1/categories", Fault.error(410, ""));

    assertThat(controls.searchCategories("mine"))
        .extracting(Controls.Category::name)
        .containsExactly("Minecraft", "Minecraft Dungeons");
    assertThat(controls.searchCategories("zz")).isEmpty();
  }

  @Test
  void settlingTwiceIsFineButAnotherAppsRewardIsExplained() {
    fixture.subscribeToAll();
    RewardRedeemed redeemed =
        (RewardRedeemed) fixture.fire(fixture.event("redeem", "viewer", null));

    controls.settle(redeemed, false);
    controls.settle(redeemed, true);
    assertThat(fixture.asStreamer().redemptions().list(KickRedemptions.Status.REJECTED)).hasSize(1);

    fixture.kick.quirks().rewardsOfAnotherApp = true;
    assertThatThrownBy(() -> controls.settle(redeemed, true))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("only the app that made");
  }

  @ParameterizedTest
  @ValueSource(strings = {"some-viewer", "@Some_Viewer", " SOME_VIEWER "})
  void findsAUserByTheNameThatPeopleType(String typed) {
    fixture.kick.quirks().unknownSlugIs400 = true;

    assertThat(controls.findUser(typed)).contains(viewer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nobody", "999999", "0", "", "two words", "a-name-of-more-than-25-letters"})
  void whateverElseIsTypedFindsNobody(String typed) {
    assertThat(directory.find(typed)).isEmpty();
  }

  @Test
  void theSlugServesAsANameWhenKickRefusesTheUsername() {
    assertThat(directory.find(viewer.id())).contains(viewer);

    fixture.kick.faults().always("GET", "/public/v1/users", Fault.error(401, ""));

    assertThat(directory.find(viewer.id()))
        .contains(new User(viewer.id(), "some-viewer", "some-viewer"));
  }

  @Test
  void tellsWhoIsLive() {
    fixture.goLive(fixture.streamer);

    assertThat(directory.live(List.of(KickFixture.CHANNEL, ChannelId.kick(KickFixture.id(viewer)))))
        .containsExactly(KickFixture.CHANNEL);
  }

  @Test
  void theChannelsTellWhoIsLiveWhereTheListOfStreamsIsMissing() {
    fixture.goLive(fixture.streamer);
    fixture.kick.faults().always("GET", "/public/v1/users/livestreams", Fault.html(404));

    assertThat(directory.live(List.of(KickFixture.CHANNEL, ChannelId.kick(KickFixture.id(viewer)))))
        .containsExactly(KickFixture.CHANNEL);
  }

  private void allowedOnly(Permission permission, Runnable action) {
    fixture.scopes = Set.of();
    assertThatThrownBy(action::run).isInstanceOf(ApiException.NeedsReconnect.class);
    fixture.scopes = fixture.connector.catalog().scopes(permission);
    action.run();
  }
}
