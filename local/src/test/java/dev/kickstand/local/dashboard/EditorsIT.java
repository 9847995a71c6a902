package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.greetings.GreetingType;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.RelayOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditorsIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();

  @Test
  void builtInCommandsTakeAnotherPrefixAndLevel() {
    owner
        .open("built-ins")
        .follow("Change the prefix")
        .set("prefix", "?")
        .press("Save")
        .follow("?ping")
        .set("level", "subscriber")
        .press("Save");

    streamer.chat("?ping");
    streamer.chat("subscriber", Role.SUBSCRIBER, "?ping");

    assertThat(streamer.heard()).containsExactly("Pong!");
    assertThat(owner.open("built-ins/edit?id=!ban").texts("[name=level] option"))
        .containsExactly("Moderators", "The streamer");
  }

  @Test
  void timersGreetingsAndRewardsAreEdited() {
    Tab timer =
        owner
            .open("timers/edit")
            .set("name", "rules")
            .set("messages", "Be kind\n\n$(nope)")
            .press("Save");
    assertThat(timer.beside("messages")).startsWith("“$(nope)” uses");
    timer.set("messages", "Be kind\n\nNo spoilers").press("Save");
    owner.open("greetings").follow("New follower").set("text", "Welcome in, $(user)").press("Save");
    owner
        .open("rewards/edit")
        .set("reward", "Hydrate")
        .set("reply", "Drink, for $(cost)")
        .press("Save");

    streamer.trigger("follow", "newcomer", Role.VIEWER, null);
    streamer.trigger("redeem", "viewer", Role.VIEWER, null);

    assertThat(owner.stored(Timers.SETTING).timers())
        .containsExactly(
            new Timers.Timer("rules", List.of("Be kind", "No spoilers"), 15, 5, false));
    assertThat(streamer.heard()).containsExactly("Welcome in, newcomer", "Drink, for 500");
  }

  @Test
  void anEmptyGreetingCannotBeSwitchedOn() {
    Tab list =
        owner.open("greetings/edit?id=follow").set("text", "").set("disabled", "off").press("Save");

    assertThat(list.press("New follower").beside("text")).contains("is empty");
    assertThat(owner.stored(Greetings.SETTING).on(GreetingType.FOLLOW).disabled()).isTrue();
  }

  @Test
  void aFilterAndTheSharedOptionsDoNotConflict() {
    Tab options =
        owner.open("filters/options?id=all").set("allowedLinks", "example.com\nnot a host");
    owner
        .open("filters/edit?id=links")
        .set("enabled", "on")
        .set("penalties", "delete", "", "ban")
        .press("Save");

    options = options.press("Save");
    assertThat(options.beside("allowedLinks")).startsWith("“not a host” must be a host");
    options.set("allowedLinks", "example.com").press("Save");

    Filters filters = owner.stored(Filters.SETTING);
    assertThat(filters.allowedLinks()).containsExactly("example.com");
    assertThat(filters.of(Rule.LINKS).enabled()).isTrue();
    assertThat(filters.of(Rule.LINKS).penalties())
        .containsExactly(Penalty.DELETE, Penalty.DELETE, Penalty.BAN);
  }

  @Test
  void wordsAndRegularsAreAddedAndRemoved() {
    Tab words = owner.open("words").set("words", "spam*\n~/(/").press("Add");
    assertThat(words.beside("words")).startsWith("“~/(/” cannot be used");
    words
        .set("words", "spam*\neggs")
        .press("Add")
        .press("Remove eggs")
        .follow("Allowed")
        .set("words", "spamalot")
        .press("Add");
    assertThat(owner.stored(WordList.SETTING))
        .isEqualTo(new WordList(List.of("spam*"), List.of("spamalot")));

    stack.kick().account("friend");
    Tab regulars = owner.open("regulars").set("name", "nobody").press("Add");
    assertThat(regulars.beside("name")).contains("nobody of that name");
    regulars = regulars.set("name", "@friend").press("Add");
    assertThat(owner.stored(Regulars.SETTING).people()).hasSize(1);
    regulars.press("Remove friend");
    assertThat(owner.stored(Regulars.SETTING).people()).isEmpty();
  }

  @Test
  void aTriedMessageNamesItsRuleAndHasNoEffect() {
    owner.open("words").set("words", "spam").press("Add");
    owner
        .open("commands/edit")
        .set("name", "!club")
        .set("response", "Inside")
        .set("level", "regular")
        .press("Save");

    assertThat(owner.open("try?text=!club+sp4m").text())
        .contains("Removed by the words filter", "'spam'", "Not reached");
    assertThat(owner.open("try?text=sp4m&level=moderator").text())
        .contains("this sender is exempt", "No command");
    assertThat(owner.open("try?text=!club&level=subscriber").text())
        .contains("!club stays silent", "only for regular");
    assertThat(owner.open("try?text=!club&level=regular").text())
        .contains("!club answers", "It says: Inside");
    assertThat(streamer.heard()).isEmpty();
  }

  @Test
  void theBotPostsAsTheStreamerOnRequest() {
    Tab account = owner.open("account");
    assertThat(account.text()).contains("posts as the app's own bot");

    account.set("speaker", "streamer").press("Save");
    streamer.chat("!ping");
    stack.settle();

    assertThat(stack.kick().chat().lines())
        .filteredOn(line -> line.channel().equals(streamer.id()) && line.postedByApp())
        .extracting(line -> line.author().id())
        .containsExactly(streamer.account().id());
  }

  @Test
  void aRelayNeedsItsSourcesOwnerAndGuardsAgainstASecondTab() {
    Streamer twitch = stack.connect(Platform.TWITCH);
    assertThat(
            owner
                .open("relays/edit")
                .set("from", twitch.id().toString())
                .press("Save")
                .beside("from"))
        .contains("has not agreed");

    owner.link(twitch);
    Tab list = owner.open("relays/edit").set("from", twitch.id().toString()).press("Save");
    Tab stale = list.follow("Edit");
    assertThat(list.follow("Edit").set("mask", "##").press("Save").beside("mask"))
        .contains("one visible character");
    list.follow("Edit").set("prefix", "[T]").set("bannedWords", "DROP").press("Save");

    Tab conflict = stale.set("prefix", "[X]").press("Save");
    assertThat(conflict.beside("prefix")).contains("Saved meanwhile: [T]");
    assertThat(stack.relays().of(streamer.id()))
        .singleElement()
        .satisfies(
            status ->
                assertThat(status.relay().options().bannedWords())
                    .isEqualTo(RelayOptions.BannedWords.DROP));
    assertThat(conflict.press("Delete").text()).contains("No relays yet");
  }

  @Test
  void aRelayFromOutsideIsAddedAndEnded() {
    stack.twitch().account("outsider");
    owner.open("relays/edit").set("from", "twitch:outsider").press("Save");

    Tab list = owner.open("relays/edit").set("from", "youtube:@outsider").press("Save");

    assertThat(list.text()).contains("twitch:outsider →", "youtube:@outsider →");
    assertThat(list.follow("Edit").press("Delete").follow("Edit").press("Delete").text())
        .contains("No relays yet");
  }
}
