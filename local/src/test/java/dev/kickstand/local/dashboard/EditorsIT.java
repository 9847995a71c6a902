package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.greetings.GreetingType;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Variable;
import dev.kickstand.http.Page;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.RelayOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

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
  void theWordsBoxReadsAsAFileDoes() {
    String typed = "alpha, beta; gamma\n\"well, then\"\n- delta\n~/x{2,3}y/\n#comment";
    Owner other = Owner.on(Platform.KICK, stack);
    other.open("transfer").upload("words", typed.getBytes(StandardCharsets.UTF_8)).press("Import");

    Tab added = owner.open("words").set("words", typed).press("Add");
    added.follow("Allowed").set("words", "alphabet, betamax").press("Add");

    assertThat(owner.stored(WordList.SETTING).entries())
        .containsExactly("alpha", "beta", "gamma", "well, then", "delta", "~/x{2,3}y/")
        .isEqualTo(other.stored(WordList.SETTING).entries());
    assertThat(owner.stored(WordList.SETTING).allowed()).containsExactly("alphabet", "betamax");
    assertThat(added.text()).contains("Added 6 entries", "is a comment");
    assertThat(added.set("words", "#tag").press("Add").beside("words")).contains("double quotes");
    assertThat(added.set("words", "ok\n\"open").press("Add").beside("words"))
        .contains("open”", "not closed");
  }

  @Test
  void aTriedMessageShowsTheAnswerThatChatWouldGetAndCountsNothing() {
    owner.addCommand("!hug", "$(user) hugs $(touser) for $(channel), number $(count), $(count)");
    owner.addCommand("!web", "It is $(urlfetch https://example.com/?key=1) and $(eval 1 + 1)");
    owner
        .open("commands/edit")
        .set("name", "!bob")
        .set("forwardsTo", "!hug")
        .set("response", "Bob")
        .press("Save");
    String answer = "viewer hugs Bob for " + streamer.account().name() + ", number 1, 2";

    assertThat(owner.open("try?text=!hug+Bob").text()).contains("It says: " + answer);
    assertThat(owner.open("try?text=!bob").text()).contains("It calls !hug", "It says: " + answer);
    assertThat(owner.open("try?text=!web").text())
        .contains("It says: It is [the answer of example.com] and [the script's result]");
    streamer.chat("!hug Bob");
    assertThat(streamer.heard()).containsExactly(answer);
    assertThat(owner.open("try?text=!hug+Bob").text()).contains("number 3, 4");
    owner
        .open("commands/edit")
        .set("name", "!pc")
        .set("response", "Ask $(touser)")
        .set("keywords", "specs")
        .press("Save");
    assertThat(owner.open("try?text=your+specs+please").text()).contains("It says: Ask viewer");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void everyDeclaredVariableCanBeTried(Platform platform) {
    Owner trying = Owner.on(platform, stack);
    List<String> examples =
        stack.app().variables().values().stream()
            .map(Variable::example)
            .filter(example -> Variables.of(stack.app()).problemIn(example, Set.of()).isEmpty())
            .toList();

    for (List<String> some : Page.batches(examples, 25)) {
      trying
          .streamer()
          .settings()
          .update(CustomCommands.SETTING, old -> CustomCommands.SETTING.defaults());
      trying.addCommand("!all", "x " + String.join(" ", some));
      assertThat(trying.open("try?text=!all+1").text())
          .as("%s", some)
          .contains("It says: x")
          .doesNotContain("$(");
    }
  }

  @Test
  void aRelayOffersItsSourcesAndWorksAtTheFirstTry() {
    assertThat(owner.open("relays/edit").text()).contains("Link your Twitch channel");
    Streamer twitch = stack.connect(Platform.TWITCH);
    Streamer foreign = stack.connect(Platform.KICK);
    owner.link(twitch);
    Tab form = owner.open("relays/edit");

    assertThat(form.texts("[name=site] option"))
        .first()
        .asString()
        .startsWith("Your Twitch channel");
    assertThat(form.response().body()).doesNotContain(foreign.id().toString());
    assertThat(owner.open("relays/edit").set("site", "twitch").press("Save").beside("from"))
        .contains("paste its link");
    assertThat(form.press("Save").text()).contains("Saved the relay from twitch:", "Relaying");
    assertThat(owner.open("relays/edit").texts("[name=site] option"))
        .noneMatch(option -> option.startsWith("Your"));
  }

  @ParameterizedTest
  @CsvSource({
    "twitch, Visitor, twitch:visitor",
    "youtube, https://www.twitch.tv/visitor?x=1, twitch:visitor",
    "youtube, somechannel, youtube:@somechannel",
    "twitch, youtube.com/@some.one/live, youtube:@some.one",
    "youtube, https://www.youtube.com/watch?t=1&v=abcDEF12345, youtube:abcDEF12345",
    "youtube, https://youtu.be/abcDEF12345, youtube:abcDEF12345"
  })
  void aRelaysSourceIsNamedAsPeopleKnowIt(String site, String typed, String source) {
    stack.twitch().account("visitor");

    Tab list =
        owner
            .open("relays/edit")
            .set("site", site)
            .set("from", typed)
            .set("bots", "one, two")
            .press("Save");

    assertThat(list.text()).contains(source + " →");
    assertThat(stack.relays().of(streamer.id()).get(0).relay().options().bots())
        .containsExactly("one", "two");
    list.follow("Edit").press("Delete");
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
