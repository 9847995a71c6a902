package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.Moderators;
import dev.kickstand.dashboard.page.ModeratorAccess;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.event.User;
import dev.kickstand.http.Params;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModeratorsIT {
  @RegisterExtension static final TestStack stack = new TestStack().withoutPolling();

  private static final String SIGNED_OUT = "Sign in with Kick";

  private Owner owner;
  private Streamer person;
  private Visitor moderator;

  private Tab nameAndSignIn(Platform platform) {
    owner = Owner.on(platform, stack);
    person = stack.stranger(platform);
    moderator = new Visitor(stack);
    assertThat(owner.addModerator(person).text()).contains("can now sign in");
    return moderator.moderate(person);
  }

  private Tab open(String page) {
    return moderator.open(owner.streamer(), page);
  }

  @AfterEach
  void letEveryoneIn() {
    stack.configure("ALLOWED_CHANNELS", "*");
    stack.configure("DENIED_CHANNELS", "");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aModeratorEditsWithoutConnectingAndActivitySaysWho(Platform platform) {
    Tab arrival = nameAndSignIn(platform);

    open("commands/edit").set("name", "!hi").set("response", "Hello").press("Save");
    open("commands/edit?id=!hi").set("response", "Hi <b>there").press("Save");
    open("filters").press("Caps");
    open("words").set("words", "spam").press("Add");
    open("words").set("words", "spam").press("Add");

    assertThat(arrival.text())
        .contains("signed in as a moderator", owner.streamer().account().name())
        .doesNotContain("First steps");
    assertThat(stack.stores().channels().find(person.id())).isEmpty();
    assertThat(person.grant()).isEmpty();
    assertThat(owner.stored(WordList.SETTING).entries()).containsExactly("spam");
    assertThat(owner.open("activity").texts("#feed li"))
        .filteredOn(row -> row.startsWith(person.account().name() + " "))
        .satisfiesExactly(
            row -> assertThat(row).endsWith("Banned spam."),
            row -> assertThat(row).endsWith("Turned Caps on."),
            row -> assertThat(row).contains("Changed !hi.").endsWith(": Hi <b>there"),
            row -> assertThat(row).contains("Added !hi.", "Hello"));
  }

  @Test
  void theRestIsClosedToThemAndNotOffered() {
    Tab overview = nameAndSignIn(Platform.KICK);
    owner.open("overlay").press("Make my addresses");
    List<String> offered =
        overview.html().select("#menu li a").eachAttr("href").stream()
            .map(address -> address.replaceFirst(".*/", ""))
            .toList();
    Params form =
        Params.of(PageLayout.TOKEN, overview.token())
            .and("confirm", "disconnect")
            .and("_do", "reset")
            .and("name", "viewer");

    assertThat(offered)
        .contains("overview", "activity", "commands", "filters", "words")
        .containsSubsequence("setting-kickstand-points", "filters", "setting-kickstand-nuke")
        .contains("setting-kickstand-giveaway", "setting-kickstand-quotes")
        .doesNotContain(
            "account",
            "hooks",
            "relays",
            "overlay",
            "moderators",
            "sharing",
            "transfer",
            "stream",
            "rewards");
    assertThat(offered)
        .allSatisfy(
            page -> {
              Tab tab = open(page);
              assertThat(tab.status()).as(page).isEqualTo(200);
              assertThat(tab.html().select("main a[href^=/dashboard]").eachAttr("href"))
                  .allMatch(
                      address ->
                          ModeratorAccess.allows(
                              address.replaceFirst("/dashboard/\\w+/\\w+/([^?#]*).*", "$1")),
                      "open to moderators");
            });
    assertThat(
            List.of(
                "account",
                "hooks",
                "hooks/discord",
                "relays",
                "relays/edit",
                "overlay",
                "moderators",
                "transfer",
                "transfer/export",
                "stream",
                "rewards",
                "activity/parked"))
        .allSatisfy(
            page -> assertThat(open(page).text()).as(page).contains("for the streamer alone"));
    assertThat(
            List.of(
                "account/disconnect",
                "account/unlink",
                "account/speaker",
                "hooks",
                "hooks/standard",
                "relays/edit",
                "overlay",
                "moderators",
                "transfer/commands",
                "transfer/words",
                "stream",
                "activity/parked",
                "overview/hide-checklist"))
        .allSatisfy(
            action ->
                assertThat(moderator.post(owner.streamer(), action, form, "same-origin").text())
                    .as(action)
                    .contains("for the streamer alone"));
    assertThat(owner.open("activity").text()).contains("Made the addresses", "can now sign in");
    assertThat(open("activity").text() + open("overview").text())
        .doesNotContain("Made the addresses", "can now sign in");
  }

  @Test
  void neitherTheLinkedChannelNorAnyOtherOpens() {
    nameAndSignIn(Platform.KICK);
    Streamer twitch = stack.stranger(Platform.TWITCH);
    owner.link(twitch);

    assertThat(moderator.open(twitch, "commands").status()).isEqualTo(403);
    assertThat(moderator.open(stack.connect(Platform.KICK), "commands").status()).isEqualTo(403);
  }

  @Test
  void removalEndsAccessAtOnceAndNamingAgainRevivesNoSession() {
    nameAndSignIn(Platform.KICK);
    Tab form = open("commands/edit").set("name", "!late").set("response", "Too late");

    owner.open("moderators").press("Remove " + person.account().name());

    assertThat(form.press("Save").status()).isEqualTo(403);
    assertThat(owner.stored(CustomCommands.SETTING).commands()).isEmpty();
    assertThat(new Visitor(stack).moderate(person).text()).contains("is not a moderator here");
    owner.addModerator(person);
    assertThat(open("commands").text()).contains(SIGNED_OUT);
  }

  @Test
  void removalFromOneChannelLeavesTheOthers() {
    nameAndSignIn(Platform.KICK);
    Owner other = Owner.on(Platform.KICK, stack);
    other.addModerator(person);

    owner.open("moderators").press("Remove " + person.account().name());

    assertThat(open("commands").status()).isEqualTo(403);
    assertThat(moderator.open("/").text()).contains(other.streamer().account().name() + " on Kick");
  }

  @Test
  void aStreamerWhoAlsoModeratesKeepsTheirConnectionAndGainsNoMore() {
    Owner first = Owner.on(Platform.KICK, stack);
    Owner second = Owner.on(Platform.KICK, stack);
    first.addModerator(second.streamer());
    Visitor asModerator = new Visitor(stack);

    asModerator.moderate(second.streamer());

    assertThat(asModerator.open(second.streamer(), "account").status()).isEqualTo(403);
    assertThat(second.visitor().open(first.streamer(), "commands").status()).isEqualTo(200);
    assertThat(second.visitor().open(first.streamer(), "account").status()).isEqualTo(403);
    assertThat(second.open("account").html().select(".channels a").last().attr("href"))
        .endsWith("/overview");
    assertThat(second.open("stream").set("title", "Still mine").press("Save").text())
        .contains("Saved the title.");
    second.open("account").press("Sign out everywhere");
    assertThat(asModerator.open("/").text()).contains(SIGNED_OUT);
  }

  @Test
  void theOperatorsListsHold() {
    nameAndSignIn(Platform.KICK);

    stack.configure("ALLOWED_CHANNELS", owner.streamer().id().toString());
    assertThat(open("commands").status()).isEqualTo(200);
    assertThat(new Visitor(stack).signIn(person).text())
        .as("by the streamer's button")
        .contains("signed in as a moderator");
    assertThat(person.grant()).isEmpty();

    stack.configure("DENIED_CHANNELS", "kick:" + person.account().login());
    assertThat(open("commands").text()).contains(SIGNED_OUT);
    assertThat(new Visitor(stack).moderate(person).text()).contains("DENIED_CHANNELS");
    assertThat(new Visitor(stack).signIn(person).status()).isEqualTo(403);
    assertThat(owner.addModerator(person).beside("name")).contains("The operator does not let");

    stack.configure("DENIED_CHANNELS", owner.streamer().id().toString());
    assertThat(open("commands").text()).contains(SIGNED_OUT);
  }

  @Test
  void aLostConnectionIsTheStreamersToMendAndADisconnectEndsTheList() {
    nameAndSignIn(Platform.KICK);
    assertThat(stack.kick().grants().hasLiveTokens(person.account())).isFalse();
    stack.kick().grants().revoke(owner.streamer().account());
    owner.open("stream").set("title", "Refused").press("Save");

    assertThat(open("commands").text()).contains("Ask the streamer");
    assertThat(open("overview").html().select("a[href*=oauth]")).isEmpty();

    owner.open("account").set("confirm", "disconnect").press("Disconnect and delete");
    owner.visitor().signIn(owner.streamer());
    assertThat(owner.open("moderators").text()).contains("Only you");
    assertThat(open("commands").text()).contains(SIGNED_OUT);
  }

  @Test
  void aModeratorSignsOutOfOneBrowserOrAll() {
    Tab first = nameAndSignIn(Platform.KICK);
    Tab second = new Visitor(stack).moderate(person);
    Tab third = new Visitor(stack).moderate(person);

    assertThat(third.press("Sign out").text()).contains(SIGNED_OUT);
    assertThat(first.visitor().open("/").text()).contains("Overview");
    second.press("Sign out everywhere");

    assertThat(first.visitor().open("/").text()).contains(SIGNED_OUT);
    assertThat(owner.open("overview").text()).contains("Overview");
  }

  @Test
  void aNameThatCannotBeAddedSaysWhy() {
    owner = Owner.on(Platform.KICK, stack);
    for (int n = 0; n < Moderators.MAX_IN_CHANNEL; n++) {
      stack
          .stores()
          .channels()
          .moderators()
          .add(owner.streamer().id(), new User("90000" + n, "mod" + n, ""));
    }

    assertThat(owner.open("moderators").set("name", "<b>no one").press("Add").beside("name"))
        .contains("nobody of that name");
    assertThat(owner.addModerator(owner.streamer()).beside("name")).contains("own account");
    assertThat(owner.addModerator(stack.stranger(Platform.KICK)).beside("name"))
        .contains("can have 50 moderators");
  }
}
