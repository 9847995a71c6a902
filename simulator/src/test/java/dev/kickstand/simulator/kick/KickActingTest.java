package dev.kickstand.simulator.kick;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.User;
import dev.kickstand.kick.KickAds;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickDrops;
import dev.kickstand.kick.KickLeaderboard;
import dev.kickstand.kick.KickRedemptions;
import dev.kickstand.kick.KickRewards;
import dev.kickstand.simulator.kick.Chat.Ban;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The channel, moderation, rewards, ads and drops. */
class KickActingTest {
  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final KickClient streamer = fixture.asStreamer();
  private final User viewer = fixture.kick.account("viewer");

  @Test
  void eachChangeLeavesTheRestOfTheChannel() {
    streamer.channels().setTags(List.of("calm"));
    streamer.channels().setTitle("Endgames");
    streamer.channels().setCategory(16);
    KickChannels.Details changed = streamer.channels().mine();
    streamer.channels().setTags(List.of());

    assertThat(
            List.of(
                changed.streamTitle(), changed.category().name(), changed.stream().customTags()))
        .containsExactly("Endgames", "Chess", List.of("calm"));
    assertThat(streamer.channels().mine().stream().customTags()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"PT1S, PT1M", "PT1M, PT1M", "PT61S, PT2M", "P7D, P7D"})
  void aTimeoutIsRoundedUpToMinutes(Duration asked, Duration given) {
    streamer.moderation().timeout(1001, KickFixture.id(viewer), asked, "Caps");

    assertThat(fixture.kick.chat().bans())
        .containsExactly(new Ban(KickFixture.CHANNEL, viewer, given, "Caps"));
  }

  @Test
  void bansForGoodAndLiftsIt() {
    streamer.moderation().banPermanently(1001, KickFixture.id(viewer), "");
    assertThat(fixture.kick.chat().bans())
        .containsExactly(new Ban(KickFixture.CHANNEL, viewer, null, ""));

    streamer.moderation().unban(1001, KickFixture.id(viewer));
    assertThat(fixture.kick.chat().bans()).isEmpty();
  }

  @Test
  void deletingAMessageThatIsGoneIsFine() {
    String id = streamer.chat().sendAsUser(1001, "oops");

    streamer.moderation().deleteMessage(id);
    streamer.moderation().deleteMessage(id);

    assertThat(fixture.kick.chat().deletedMessageIds()).containsExactly(id);
  }

  @Test
  void aRewardIsMadeChangedAndDeleted() {
    KickRewards rewards = streamer.rewards();
    KickRewards.Reward made =
        rewards.create(
            "Song",
            300,
            KickRewards.Changes.NONE
                .description("Pick one")
                .backgroundColor("#123abc")
                .userInputRequired(true)
                .skipsQueue(true)
                .enabled(false));
    assertThat(made)
        .isEqualTo(
            new KickRewards.Reward(
                made.id(), "Song", 300, "Pick one", "#123abc", false, false, true, true));

    rewards.update(made.id(), KickRewards.Changes.NONE.cost(5).paused(true));
    assertThat(rewards.list())
        .containsExactly(
            new KickRewards.Reward(
                made.id(), "Song", 5, "Pick one", "#123abc", false, true, true, true));

    rewards.delete(made.id());
    assertThat(rewards.list()).isEmpty();
  }

  @Test
  void redemptionsArePagedAndSettledInBatchesAndOnlyFailuresComeBack() {
    KickRewards.Reward reward = streamer.rewards().create("Song", 300);
    IntStream.range(0, 60)
        .forEach(n -> fixture.kick.trigger(fixture.event("redeem", "viewer", "track " + n)));
    KickRedemptions redemptions = streamer.redemptions();
    List<String> ids =
        redemptions
            .list(KickRedemptions.Status.PENDING)
            .map(KickRedemptions.Redemption::id)
            .toList();

    assertThat(redemptions.accept(ids.subList(0, 55))).isEmpty();
    assertThat(redemptions.reject(List.of(ids.get(0), ids.get(59), "unknown")))
        .containsExactly(
            new KickRedemptions.Failure(ids.get(0), "NOT_PENDING"),
            new KickRedemptions.Failure("unknown", "NOT_FOUND"));

    assertThat(redemptions.list(KickRedemptions.Status.ACCEPTED, reward.id())).hasSize(55);
    assertThat(redemptions.byIds(ids))
        .hasSize(60)
        .first()
        .isEqualTo(
            new KickRedemptions.Redemption(
                ids.get(0),
                "accepted",
                "track 0",
                fixture.clock.instant(),
                KickFixture.id(viewer),
                new KickRedemptions.Reward(reward.id(), "Song", 300, "", true, false)));
  }

  @Test
  void aRedemptionOutlivesItsReward() {
    fixture.kick.trigger(fixture.event("redeem", "viewer", null));
    streamer.rewards().delete(streamer.rewards().list().get(0).id());

    assertThat(streamer.redemptions().list(KickRedemptions.Status.PENDING))
        .singleElement()
        .matches(each -> each.reward().isDeleted());
  }

  @Test
  void theLeaderboardHasThreePeriods() {
    Stream.of("early", "early")
        .forEach(name -> fixture.kick.trigger(fixture.event("kicks", name, null)));
    fixture.clock.advance(Duration.ofDays(10));
    fixture.kick.trigger(fixture.event("kicks", "viewer", null));

    KickLeaderboard.Standings standings = fixture.asStreamer().leaderboard().top(1);

    assertThat(standings.week())
        .containsExactly(new KickLeaderboard.Place(1, KickFixture.id(viewer), "viewer", 100));
    assertThat(standings.month())
        .isEqualTo(standings.lifetime())
        .extracting(KickLeaderboard.Place::giftedAmount)
        .containsExactly(200L);
  }

  @Test
  void anAdBreakNeedsALiveChannelAndNoOtherBreak() {
    KickAds ads = streamer.ads();
    Duration length = Duration.ofSeconds(30);
    ads.enroll();
    assertThatThrownBy(() -> ads.startBreak(length))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("CHANNEL_IS_NOT_LIVE");

    fixture.goLive(fixture.streamer);
    KickAds.Started started = ads.startBreak(length);

    assertThatThrownBy(() -> ads.startBreak(length))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("AD_BREAK_ACTIVE");
    assertThat(started.remainingAdBreaks()).isEqualTo(2);
    assertThat(ads.status())
        .isEqualTo(
            new KickAds.Status(
                true,
                false,
                false,
                2,
                new KickAds.Allowance(3, 3600),
                List.of(
                    new KickAds.AdBreak(
                        started.id(), 30, "inserted", "public_api", fixture.clock.instant()))));
  }

  @Test
  void claimsArePagedFilteredAndUpdatedInBatches() {
    Map<String, String> statuses =
        Stream.generate(() -> fixture.kick.claimDrop(viewer, "spring"))
            .limit(130)
            .collect(toMap(id -> id, id -> "sent"));
    String other = fixture.kick.claimDrop(fixture.streamer, "autumn");
    KickDrops drops = fixture.asApp().drops();
    KickDrops.Filter all = KickDrops.Filter.ALL;

    drops.setStatuses(statuses);

    assertThat(drops.claims(all.externalStatus("sent")))
        .extracting(KickDrops.Claim::claimId)
        .containsExactlyInAnyOrderElementsOf(statuses.keySet());
    assertThat(drops.claims(all.campaign("autumn").user(1001)))
        .extracting(KickDrops.Claim::claimId)
        .containsExactly(other);
    assertThat(drops.claims(all.claim(other)))
        .extracting(KickDrops.Claim::campaignId)
        .containsExactly("autumn");
  }
}
