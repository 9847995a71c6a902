package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.History;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.http.Params;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.simulator.Fault;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.Key;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChannelPagesIT {
  private static final AtomicBoolean BROKEN = new AtomicBoolean(true);

  @RegisterExtension static final TestStack stack = new TestStack(withAFragileHandler());

  private static App withAFragileHandler() {
    App app = Handlers.app();
    app.on(
        ChatMessage.class,
        "fragile",
        (line, channel) -> line.text().startsWith("fragile"),
        (line, channel) -> {
          if (BROKEN.get()) {
            throw new ApiException.Refused("the call", 400, "not <b>today");
          }
          channel.say("Handled " + line.text());
        });
    return app;
  }

  private static StreamApi.Details details(Streamer streamer) {
    return stack.platforms().stream(streamer.id().platform(), streamer.account()).details();
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theOverviewShowsTheStreamAndWhatArrived(Platform platform) {
    Owner owner = Owner.on(platform, stack);
    assertThat(owner.open("overview").text())
        .contains("Offline", "Working", "None yet")
        .containsPattern("All \\d+ active");

    owner.streamer().trigger("online", "viewer", Role.VIEWER, "<b>Speedrun");
    owner.streamer().chat("!ping");
    stack.settle();

    assertThat(owner.open("overview").text())
        .contains("Live", "<b>Speedrun", "Just now", "2 events in 24 hours", "Said Pong!")
        .doesNotContain("Reconnect");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theOverviewListsSupportersAndWhatWasModerated(Platform platform) {
    Owner owner = Owner.on(platform, stack);
    Streamer streamer = owner.streamer().banning("spam");

    streamer.trigger("follow", "ann", Role.VIEWER, null);
    streamer.trigger("subscribe", "bob", Role.VIEWER, null);
    streamer.trigger(platform == Platform.KICK ? "kicks" : "cheer", "cy", Role.VIEWER, null);
    streamer.chat("spam");
    stack.settle();

    Tab overview = owner.open("overview");
    assertThat(overview.texts(".trio section"))
        .satisfiesExactly(
            card -> assertThat(card).startsWith("Latest follows ann"),
            card -> assertThat(card).startsWith("Latest subscriptions bob"),
            card -> assertThat(card).matches("Latest (KICKs|Bits) cy \\d+ \\1 .*"));
    assertThat(overview.texts("#moderated li"))
        .singleElement()
        .asString()
        .contains("spam", "Deleted");
    assertThat(overview.texts(".health:not([open]) summary"))
        .containsExactly("The bot is connected");
  }

  @Test
  void theChecklistTicksItselfUntilItIsHidden() {
    Owner owner = Owner.on(Platform.KICK, stack);
    assertThat(owner.open("overview").text()).contains("0 of 5 done");

    owner.streamer().chat("moderator", Role.MODERATOR, "!addcom !hi Hello");
    stack.settle();
    owner.open("words").set("words", "spam").press("Add");

    assertThat(owner.open("overview").texts(".checklist li:has(.done)"))
        .containsExactly("Type !ping in your chat", "Add a command", "Turn on a filter");
    assertThat(owner.open("overview").press("Hide").text())
        .contains("Overview")
        .doesNotContain("First steps");
  }

  @Test
  void thePublicPageGoesByTheSlugWhichFollowsItsOwner() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Owner next = Owner.on(Platform.KICK, stack);
    Streamer streamer = owner.streamer();
    String slug = streamer.account().login();
    owner.addCommand("!first", "Hello");
    next.addCommand("!second", "Hello");
    Visitor viewer = new Visitor(stack);

    streamer.chat("!commands");

    assertThat(streamer.heard()).singleElement().asString().contains("/commands/kick/" + slug);
    assertThat(List.of(slug, slug.toUpperCase(Locale.ROOT), streamer.account().id()))
        .allSatisfy(
            name -> assertThat(viewer.open("/commands/kick/" + name).text()).contains("!first"));
    assertThat(viewer.open("/commands/twitch/" + slug).status()).isEqualTo(404);

    stack.kick().rename(streamer.account(), "Moved", slug + "-moved");
    stack.kick().rename(next.streamer().account(), "Next", slug);
    next.streamer().signIn(AccountRole.STREAMER);

    assertThat(viewer.open("/commands/kick/" + slug).text()).contains("!second");
    assertThat(streamer.record().commandsPath()).endsWith("/" + streamer.account().id());
  }

  @Test
  void aChannelOfAnEarlierReleaseGetsItsSlugFromTheReconciler() {
    Streamer streamer = stack.connect(Platform.TWITCH);
    stack.stores().channels().slugs().release(streamer.record());
    String address = "/commands/twitch/" + streamer.account().login();
    assertThat(new Visitor(stack).open(address).status()).isEqualTo(404);

    stack.run("reconciler");

    assertThat(new Visitor(stack).open(address).status()).isEqualTo(200);
  }

  @Test
  void activityIsSearchedByViewerAndARefreshWithoutNewsIsEmpty() {
    Owner owner = Owner.on(Platform.KICK, stack);
    owner.streamer().chat("ann", Role.VIEWER, "!ping");
    owner.streamer().chat("bob", Role.VIEWER, "!hug ann");
    owner.streamer().chat("moderator", Role.MODERATOR, "!timeout ann");
    stack.settle();

    Tab found = owner.open("activity?q=%40ANN");
    String refresh = "activity?seen=" + found.html().expectFirst("#feed").attr("data-version");

    assertThat(found.texts("#feed li b")).containsExactly("moderator", "ann");
    assertThat(found.html().select(".tabs a").get(1).attr("href")).endsWith("moderation?q=ANN");
    assertThat(owner.open("activity?q=%3Cb%3E").text()).contains("Nothing about “<b>”");
    assertThat(owner.open(refresh).status()).isEqualTo(204);
    owner.addCommand("!hi", "Hello");
    assertThat(owner.open(refresh).text()).contains("Added !hi");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aRowUnbansWhomAFilterOrAModeratorBanned(Platform platform) {
    Owner owner = Owner.on(platform, stack);
    Streamer streamer = owner.streamer().banning("spam");
    streamer
        .settings()
        .update(
            Filters.SETTING,
            all -> all.with(Rule.WORDS, rule -> rule.withPenalties(List.of(Penalty.BAN))));
    streamer.chat("ann", Role.VIEWER, "spam");
    streamer.chat("bob", Role.VIEWER, "hello");
    streamer.chat("moderator", Role.MODERATOR, "!timeout bob");
    stack.settle();
    assertThat(bans(streamer)).isEqualTo(2);

    Tab tampered = owner.open("activity");
    tampered.html().select("[name=_target]").val("1");
    assertThat(tampered.press("Unban: ann").text()).contains("Nobody was unbanned");
    Tab after = owner.open("activity/moderation?q=ann").press("Unban: ann");
    stack.settle();

    assertThat(bans(streamer)).isEqualTo(1);
    assertThat(after.response().uri().toString()).endsWith("activity/moderation?q=ann");
    assertThat(after.text()).contains("Unbanned ann, by " + streamer.account().name());
    assertThat(after.texts("#feed button")).doesNotContain("Unban");
    owner.open("activity").press("Unban: bob");
    stack.settle();
    assertThat(bans(streamer)).isZero();
  }

  private static long bans(Streamer streamer) {
    return Stream.concat(
            stack.kick().chat().bans().stream().map(ban -> ban.channel()),
            stack.twitch().chat().bans().stream().map(ban -> ban.channel()))
        .filter(streamer.id()::equals)
        .count();
  }

  @Test
  void aRowAllowsItsWordOnceAndNeverAsAWildcard() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer streamer = owner.streamer().banning("~/thorp/").banning("spam*").banning("~/x.y/");
    streamer.chat("ann", Role.VIEWER, "From Scunthorpe, a spamalot fan");
    streamer.chat("bob", Role.VIEWER, "x*y");
    stack.settle();
    Tab activity = owner.open("activity");
    assertThat(activity.texts("#feed button")).containsExactly("Allow this word");

    Tab after = activity.press("Allow this word");

    assertThat(after.text()).contains("Allowed “Scunthorpe”. You can take that back");
    assertThat(activity.press("Allow this word").text())
        .as("a double click")
        .contains("Nothing was changed");
    assertThat(after.press("Allow this word").texts("#feed button")).isEmpty();
    assertThat(owner.stored(WordList.SETTING).allowed()).containsExactly("Scunthorpe", "spamalot");
  }

  @Test
  void aChangeStandsThoughItsNoteCannotBeWritten() {
    Owner owner = Owner.on(Platform.KICK, stack);
    stack
        .aws()
        .always(
            AwsInterceptor.call("dashboard", "PutItem")
                .and(call -> call.body().contains("history#")),
            AwsInterceptor.DOWN);

    assertThat(owner.addCommand("!hi", "Hello").text()).contains("Saved: !hi");
  }

  @Test
  void aMissingScopeOrSubscriptionShowsOnArrival() {
    stack.kick().quirks().withheldScopes = Set.of("moderation:ban");
    stack.kick().quirks().failingTypes = Set.of("channel.followed");

    Tab arrival = new Visitor(stack).signIn(stack.stranger(Platform.KICK));

    assertThat(arrival.text())
        .contains(
            "Some events do not flow yet", "Missing: moderation:ban", "Reconnect", "Follow: ");
    assertThat(arrival.texts(".health[open] summary"))
        .containsExactly("Needs attention: connection and events");
  }

  @Test
  void aDeadGrantAsksForAReconnectThatFixesIt() {
    Owner owner = Owner.on(Platform.KICK, stack);
    stack.kick().grants().revoke(owner.streamer().account());

    Tab refused = owner.open("stream").set("title", "Kept").press("Save");

    assertThat(refused.beside("title")).contains("Reconnect");
    assertThat(refused.value("title")).isEqualTo("Kept");
    assertThat(
            owner
                .visitor()
                .consent(owner.open("timers").link("Reconnect"), owner.streamer())
                .text())
        .contains("Working")
        .doesNotContain("Reconnect");
  }

  @Test
  void aPlatformThatIsDownTakesNoPageWithIt() {
    Owner owner = Owner.on(Platform.KICK, stack);
    stack.kick().faults().always("GET", "/public/v1/channels", Fault.html(403));

    assertThat(owner.open("overview").text())
        .contains("did not say whether the stream is live", "Working");
    assertThat(owner.open("stream").set("title", "Blind").press("Save").text())
        .contains("Saved the title.");
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void theStreamIsEditedWithoutAScript(Platform platform) {
    Owner owner = Owner.on(platform, stack);
    Tab form = owner.open("stream").set("title", "Blocks").set("tags", "cosy, English");
    assertThat(form.set("search", "mi").press("Search").text()).contains("from 3 to");

    Tab found = form.set("search", "minecraft d").press("Search");
    Tab saved = found.set("category", found.html().expectFirst("#found input").val()).press("Save");

    assertThat(saved.text()).contains("Saved the title, category and tags.");
    assertThat(saved.texts("#chosen bdi")).containsExactly("Minecraft Dungeons");
    assertThat(details(owner.streamer()))
        .extracting(StreamApi.Details::title, StreamApi.Details::tags)
        .containsExactly("Blocks", List.of("cosy", "English"));
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aCategoryThatIsTypedInFullIsSelected(Platform platform) {
    Owner owner = Owner.on(platform, stack);

    Tab saved = owner.open("stream").set("search", "minecraft").press("Search").press("Save");
    assertThat(saved.texts("#chosen bdi")).containsExactly("Minecraft");

    Tab unsearched = saved.set("search", "Minecraft Dungeons").press("Save");
    assertThat(unsearched.texts("#chosen bdi")).containsExactly("Minecraft Dungeons");

    Tab pickedBack = unsearched.set("search", "chess").press("Search");
    assertThat(
            pickedBack
                .set("category", pickedBack.html().expectFirst("#chosen input").val())
                .press("Save")
                .text())
        .contains("Nothing had changed");

    Tab partial = unsearched.set("search", "minecr").press("Save");
    assertThat(partial.beside("search")).contains("Pick one");
    assertThat(partial.texts("#found bdi")).contains("Minecraft");
  }

  @Test
  void aStreamFieldThatChangedMeanwhileIsNotOverwrittenUnseen() {
    Owner owner = Owner.on(Platform.TWITCH, stack);
    Tab tagsOnly = owner.open("stream").set("tags", "cosy");
    Tab both = owner.open("stream").set("title", "Mine");
    owner.streamer().trigger("metadata", "viewer", Role.VIEWER, "Theirs");

    tagsOnly.press("Save");
    Tab conflict = both.press("Save");

    assertThat(details(owner.streamer()).title()).isEqualTo("Theirs");
    assertThat(conflict.beside("title")).contains("“Theirs”");
    assertThat(conflict.press("Save").value("title")).isEqualTo("Mine");
    assertThat(owner.open("stream").set("tags", "two words").press("Save").beside("tags"))
        .contains("letters or digits");
  }

  @Test
  void theModerationLogIsFoundBehindPagesOfOtherActivity() {
    Owner owner = Owner.on(Platform.KICK, stack);
    owner.open("words").set("words", "spam").press("Add");
    owner.streamer().chat("<i>spam</i>");
    owner.streamer().chat("moderator", Role.MODERATOR, "!ban viewer");
    stack.settle();
    for (int n = 0; n < 60; n++) {
      stack
          .stores()
          .history()
          .add(
              owner.streamer().id(),
              new History.Entry(
                  "e" + n,
                  stack.clock.instant().plusMillis(n),
                  "tick",
                  "",
                  "",
                  "timers",
                  List.of("Line " + n),
                  List.of()));
    }

    Tab newest = owner.open("activity");

    assertThat(newest.text())
        .contains("kept for 7 days", "Line 59", "Line 10")
        .doesNotContain("Line 9");
    assertThat(newest.follow("Older").text())
        .contains("Line 9", "<i>spam</i>")
        .doesNotContain("Line 10", "Older");
    assertThat(newest.follow("Moderation").text())
        .contains("<i>spam</i>", "Deleted Words filter", "!ban viewer")
        .doesNotContain("Line 59");
  }

  @Test
  void aReplayTakesOnlyTheChannelsOwnEventsAndADisconnectDeletesTheRest() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer streamer = owner.streamer();
    Streamer other = stack.connect(Platform.KICK);
    owner.addCommand("!hi", "Hello");
    streamer.chat("fragile one");
    streamer.chat("fragile two");
    other.chat("fragile three");
    stack.settle();
    BROKEN.set(false);

    Tab parked = owner.open("overview").follow("See why");
    assertThat(parked.text()).contains("2 events", "not <b>today", "14 days");
    String theirs = stack.stores().parking().in(other.id()).findFirst().orElseThrow().eventId();
    assertThat(
            owner
                .visitor()
                .post(
                    streamer,
                    "activity/parked",
                    Params.of(PageLayout.TOKEN, parked.token()).and("_event", theirs),
                    "same-origin")
                .text())
        .contains("Nothing was found");
    assertThat(parked.press("Replay").text()).contains("Queued 1 event");
    assertThat(streamer.heard()).containsExactly("Handled fragile two");

    Tab unconfirmed = owner.open("account").press("Disconnect and delete");
    assertThat(unconfirmed.beside("confirm")).contains("Nothing was deleted");
    assertThat(unconfirmed.set("confirm", "disconnect").press("Disconnect and delete").text())
        .contains("its data is deleted", "Sign in with Kick");

    assertThat(stack.operator().table(Resource.CHANNELS_TABLE).keysUnder(Key.of(streamer.id(), "")))
        .extracting(Key::name)
        .containsExactly("channel");
    assertThat(stack.kick().grants().hasLiveTokens(streamer.account())).isFalse();
    assertThat(stack.stores().parking().all().count()).as("the other channel's").isEqualTo(1);
    assertThat(owner.visitor().open("/commands/kick/" + streamer.account().id()).status())
        .isEqualTo(404);
  }

  @Test
  void aFailedEffectAPauseAndASkippedRegexAreShown() {
    Owner owner = Owner.on(Platform.KICK, stack);
    Streamer streamer = owner.streamer();
    streamer
        .settings()
        .update(
            WordList.SETTING,
            old -> new WordList(List.of("spam", "~/(?:a*){300}z1|a/"), List.of()));
    stack.kick().faults().always("DELETE", "/public/v1/chat/*", Fault.error(400, "too <b>old"));
    streamer.chat("spam");
    stack.settle();
    stack.kick().faults().clear();
    stack
        .kick()
        .faults()
        .next(1, "POST", "/public/v1/moderation/bans", Fault.retryAfter(Duration.ofDays(30)));
    streamer.chat("spam");
    stack.settle();

    assertThat(owner.open("overview").text()).contains("Paused for now: timeouts and bans");
    assertThat(owner.open("activity/moderation").text()).contains("Not deleted", "too <b>old");
    assertThat(owner.open("words").text()).contains("is too costly, so it is skipped");
    Tab parked = owner.open("activity/parked");
    assertThat(parked.text()).contains("Deleting a message");
    int deleted = stack.kick().chat().deletedMessageIds().size();
    parked.press("Replay all");
    stack.settle();
    assertThat(stack.kick().chat().deletedMessageIds()).hasSize(deleted + 1);
  }
}
