package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.channel.History;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.RewardApi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RewardsIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private static RewardApi api(Owner owner) {
    return stack.platforms().rewards(owner.streamer().id().platform(), owner.streamer().account());
  }

  private static Tab create(Owner owner, String title) {
    return owner
        .open("rewards")
        .follow("New reward")
        .set("title", title)
        .set("cost", "250")
        .press("Save");
  }

  private static String createElsewhere(Owner owner, String title) {
    return api(owner).create(new RewardApi.Details(title, 500, "", false, false, true));
  }

  @ParameterizedTest
  @CsvSource({
    "KICK, accept, reward-accepted",
    "KICK, reject, reward-rejected",
    "TWITCH, accept, reward-accepted",
    "TWITCH, reject, reward-rejected"
  })
  void aRewardThatIsCreatedHereIsSettledByItsRule(Platform platform, String decision, String note) {
    Owner owner = Owner.on(platform, stack);

    Tab list =
        create(owner, "<b>Stretch")
            .set("reply", "$(reward) for $(cost)")
            .set("decision", decision)
            .press("Save");
    owner.streamer().trigger("redeem", "viewer", Role.VIEWER, null);

    assertThat(list.text()).contains("Saved: <b>Stretch", "250 points", "Created here");
    assertThat(owner.streamer().heard()).containsExactly("<b>Stretch for 250");
    assertThat(owner.streamer().notes())
        .extracting(History.Note::action)
        .containsExactly(note, "dashboard-change", "dashboard-change");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aRewardIsCheckedRenamedAndDeletedWithItsRule(Platform platform) {
    Owner owner = Owner.on(platform, stack);
    Tab list = create(owner, "Stretch").set("decision", "reject").press("Save");

    assertThat(create(owner, "stretch").beside("title")).contains("this title already");
    Tab wrong =
        owner.open("rewards/reward").set("title", "x".repeat(51)).set("cost", "0").press("Save");
    assertThat(wrong.beside("title")).contains("must be 1 to");
    assertThat(wrong.beside("cost")).contains("at least 1");
    assertThat(list.follow("Edit").set("skipsQueue", "on").press("Save").beside("skipsQueue"))
        .contains("Its rule rejects it");

    Tab stale = list.follow("Edit");
    assertThat(list.follow("Edit").set("title", "Dance").press("Save").text())
        .contains("Saved Dance", "Is rejected");
    Tab conflict = stale.set("cost", "9").press("Save");
    assertThat(conflict.beside("title")).contains("Saved meanwhile: Dance");

    assertThat(conflict.press("Delete").text()).contains("No rewards yet");
    assertThat(api(owner).list()).isEmpty();
    assertThat(owner.stored(Rewards.SETTING).rules()).isEmpty();
  }

  @Test
  void aRewardOfAnotherAppCanBeAnsweredButNotSettled() {
    Owner owner = Owner.on(Platform.KICK, stack);
    String id = createElsewhere(owner, "Hydrate");
    stack.kick().quirks().rewardsOfAnotherApp = true;
    try {
      Tab list = owner.open("rewards");
      Tab refused =
          list.follow("Hydrate").set("reply", "Drink").set("decision", "accept").press("Save");

      assertThat(list.text())
          .contains("only a reward that was created here")
          .doesNotContain("Created here");
      assertThat(refused.beside("decision")).contains("only the rewards that it created");
      refused.set("decision", "leave").press("Save");
      assertThat(owner.stored(Rewards.SETTING).rules())
          .extracting(Rewards.Rule::reward)
          .containsExactly(id);
    } finally {
      stack.kick().quirks().rewardsOfAnotherApp = false;
    }
  }

  @Test
  void rulesThatTheFirstReleaseStoredByTitleKeepWorking() {
    Owner owner = Owner.on(Platform.KICK, stack);
    createElsewhere(owner, "Hydrate");
    Rewards stored =
        Rewards.SETTING.fromJson(
            """
        {"rules": [{"reward": "hydrate", "reply": "Drink", "decision": "accept", "disabled": false},
                   {"reward": "Gone", "reply": "Never", "decision": "leave", "disabled": false}]}""");
    owner.streamer().settings().update(Rewards.SETTING, old -> stored);

    Tab list = owner.open("rewards").follow("Hydrate").set("reply", "Drink up").press("Save");
    owner.streamer().trigger("redeem", "viewer", Role.VIEWER, null);

    assertThat(list.text()).contains("Is accepted", "Rules that match none of your rewards Gone");
    assertThat(owner.streamer().heard()).containsExactly("Drink up");
    assertThat(owner.open("rewards/edit").set("reply", "Twice").press("Save").beside("reward"))
        .contains("has a rule already");
  }

  @Test
  void whenTheListIsRefusedThePageSaysWhyAndRulesCanStillBeEdited() {
    Owner owner = Owner.on(Platform.KICK, stack);
    create(owner, "Stretch").set("reply", "Up").press("Save");
    stack.kick().grants().revoke(owner.streamer().account());

    Tab list = owner.open("rewards");

    assertThat(list.text()).contains("Your rewards cannot be listed", "Reconnect");
    assertThat(list.follow("Stretch").set("reply", "Down").press("Save").text())
        .contains("Saved: Stretch", "Down");
  }
}
