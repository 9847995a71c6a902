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
import dev.kickstand.platform.Directory;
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
  @RegisterExtension final Rig rig = new Rig();
  private final Controls controls = rig.connector.controls(rig.streamer, rig);
  private final Directory directory = rig.connector.directory(rig);
  private final User viewer = rig.kick.account("Some_Viewer");

  @ParameterizedTest
  @CsvSource({"PT0S, PT1M", "PT90S, PT2M", "P14D, P7D"})
  void aTimeoutAndItsReasonAreMadeToFit(Duration asked, Duration given) {
    controls.timeout(viewer.id(), asked, "🚫".repeat(150));

    assertThat(rig.kick.chat().bans())
        .containsExactly(new Ban(Rig.CHANNEL, viewer, given, "🚫".repeat(100)));
  }

  @Test
  void eachPermissionsScopesAreEnoughForWhatItAllows() {
    rig.subscribeToAll();
    ChatMessage line = (ChatMessage) rig.happen(rig.event("chat", "viewer", "spam"));
    RewardRedeemed redeemed = (RewardRedeemed) rig.happen(rig.event("redeem", "viewer", null));
    rig.kick.trigger(rig.event("kicks", "viewer", null));

    allowedOnly(
        Permission.CHAT, () -> rig.connector.chat(rig).send(Rig.CHANNEL, "hi", null, text -> {}));
    allowedOnly(Permission.DELETE_MESSAGES, () -> controls.deleteMessage(line.messageId()));
    allowedOnly(Permission.BAN_USERS, () -> controls.ban(viewer.id(), "Spam"));
    assertThat(rig.kick.chat().bans()).containsExactly(new Ban(Rig.CHANNEL, viewer, null, "Spam"));
    allowedOnly(Permission.BAN_USERS, () -> controls.unban(viewer.id()));
    allowedOnly(Permission.EDIT_STREAM, () -> controls.setTitle("New"));
    allowedOnly(Permission.MANAGE_REWARDS, () -> controls.settle(redeemed, true));
    allowedOnly(
        Permission.READ_LEADERBOARD,
        () ->
            assertThat(controls.topSupporters(Controls.Period.WEEK, 500))
                .contains(List.of(new Controls.Supporter("viewer", 100))));

    assertThat(rig.kick.chat().deletedMessageIds()).containsExactly(line.messageId());
    assertThat(rig.kick.chat().bans()).isEmpty();
  }

  @Test
  void readsAndChangesTheStream() {
    assertThat(controls.stream())
        .isEqualTo(new Controls.StreamInfo(false, null, "A simulated stream", "Just Chatting"));

    rig.goLive(rig.streamer);
    controls.setTitle("Openings");
    controls.setCategory(controls.searchCategories(" chess ").get(0));

    assertThat(controls.stream())
        .isEqualTo(new Controls.StreamInfo(true, rig.clock.instant(), "Openings", "Chess"));
  }

  @Test
  void theSearchOutlivesItsDeprecatedEndpoint() {
    assertThat(controls.searchCategories("zz")).hasSize(100);

    rig.kick.faults().always("GET", "/public/v1/categories", Fault.error(410, ""));

    assertThat(controls.searchCategories("mine"))
        .extracting(Controls.Category::name)
        .containsExactly("Minecraft", "Minecraft Dungeons");
    assertThat(controls.searchCategories("zz")).isEmpty();
  }

  @Test
  void settlingTwiceIsFineButAnotherAppsRewardIsExplained() {
    rig.subscribeToAll();
    RewardRedeemed redeemed = (RewardRedeemed) rig.happen(rig.event("redeem", "viewer", null));

    controls.settle(redeemed, false);
    controls.settle(redeemed, true);
    assertThat(rig.asStreamer().redemptions().list(KickRedemptions.Status.REJECTED)).hasSize(1);

    rig.kick.quirks().rewardsOfAnotherApp(true);
    assertThatThrownBy(() -> controls.settle(redeemed, true))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("only the app that made");
  }

  @ParameterizedTest
  @ValueSource(strings = {"some-viewer", "@Some_Viewer", " SOME_VIEWER "})
  void findsAUserByTheNameThatPeopleType(String typed) {
    rig.kick.quirks().unknownSlugIs400(true);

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

    rig.kick.faults().always("GET", "/public/v1/users", Fault.error(401, ""));

    assertThat(directory.find(viewer.id()))
        .contains(new User(viewer.id(), "some-viewer", "some-viewer"));
  }

  @Test
  void tellsWhoIsLive() {
    rig.goLive(rig.streamer);

    assertThat(directory.live(List.of(Rig.CHANNEL, ChannelId.kick(Rig.id(viewer)))))
        .containsExactly(Rig.CHANNEL);
  }

  @Test
  void theChannelsTellWhoIsLiveWhereTheListOfStreamsIsMissing() {
    rig.goLive(rig.streamer);
    rig.kick.faults().always("GET", "/public/v1/users/livestreams", Fault.html(404));

    assertThat(directory.live(List.of(Rig.CHANNEL, ChannelId.kick(Rig.id(viewer)))))
        .containsExactly(Rig.CHANNEL);
  }

  private void allowedOnly(Permission permission, Runnable action) {
    rig.scopes = Set.of();
    assertThatThrownBy(action::run).isInstanceOf(ApiException.NeedsReconnect.class);
    rig.scopes = rig.connector.catalog().scopes(permission);
    action.run();
  }
}
