package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.event.Role;
import dev.kickstand.http.Params;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SharingIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Owner kick = Owner.on(Platform.KICK, stack);
  private final Owner twitch = new Owner(stack.connect(Platform.TWITCH), kick.visitor());

  @BeforeEach
  void link() {
    kick.link(twitch.streamer());
  }

  private Tab preview(String label) {
    Tab list = kick.open("sharing");
    return kick.visitor()
        .open(list.html().expectFirst("a[aria-label=\"" + label + "\"]").attr("href"));
  }

  private static List<String> commands(Owner owner) {
    return owner.stored(CustomCommands.SETTING).commands().stream()
        .map(each -> each.name() + " " + each.response())
        .sorted()
        .toList();
  }

  @Test
  void sharedCommandsFollowAnEditInEitherChannelUntilSharingStops() {
    kick.addCommand("!both", "From Kick");
    twitch.addCommand("!both", "From Twitch");
    twitch.addCommand("!only", "Twitch's own");

    Tab preview = preview("Share: Commands");
    assertThat(preview.text()).contains("0 added, 1 replaced, 1 unchanged", "From Twitch");
    assertThat(commands(kick)).containsExactly("!both From Kick");
    assertThat(preview.follow("Take Twitch").press("Share").text()).contains("Commands are shared");
    twitch.streamer().chat("moderator", Role.MODERATOR, "!addcom !chat $(count)");
    twitch.streamer().chat("!chat");
    stack.settle();
    assertThat(kick.addCommand("!page", "Typed").text()).contains("Shared with");
    kick.streamer().chat("!chat");

    assertThat(commands(kick))
        .containsExactly("!both From Twitch", "!chat $(count)", "!only Twitch's own", "!page Typed")
        .isEqualTo(commands(twitch));
    assertThat(kick.streamer().heard()).as("each channel counts by itself").containsExactly("1");

    twitch.open("sharing").press("Stop sharing: Commands");
    kick.addCommand("!later", "Alone");
    assertThat(commands(kick)).hasSize(5);
    assertThat(commands(twitch)).hasSize(4);
  }

  @Test
  void timersAndFiltersAreCopiedOnceAndWhatOnlyTheTargetHasStays() {
    kick.open("timers/edit").set("name", "rules").set("messages", "Be kind").press("Save");
    twitch.open("timers/edit").set("name", "prime").set("messages", "Subscribe").press("Save");
    twitch.open("filters/edit?id=links").set("enabled", "on").press("Save");

    preview("Copy to Twitch: Timers").press("Copy");
    preview("Copy from Twitch: Filters").press("Copy");
    kick.open("timers/edit").set("name", "later").set("messages", "Alone").press("Save");

    assertThat(twitch.stored(Timers.SETTING).timers())
        .extracting(Timers.Timer::name)
        .containsExactly("rules", "prime");
    assertThat(kick.stored(Timers.SETTING).timers())
        .extracting(Timers.Timer::name)
        .containsExactly("rules", "later");
    assertThat(kick.stored(Filters.SETTING).of(Rule.LINKS).enabled()).isTrue();
  }

  @Test
  void whatChangedSinceThePreviewOrDoesNotFitIsNotStored() {
    kick.addCommand("!a", "Kick's");
    Tab stale = preview("Share: Commands");
    twitch.addCommand("!a", "Meanwhile");

    Tab again = stale.press("Share");
    assertThat(again.status()).isEqualTo(409);
    assertThat(again.text()).contains("has changed", "Meanwhile");

    twitch
        .open("commands/edit")
        .set("name", "!b")
        .set("response", "B")
        .set("aliases", "!c")
        .press("Save");
    kick.addCommand("!c", "C");
    assertThat(again.press("Share").text()).contains("!c would call both");
    assertThat(commands(twitch)).containsExactly("!a Meanwhile", "!b B");
  }

  @Test
  void editsThatMeetFromBothSidesAreAllKept() {
    preview("Share: Banned words").press("Share");

    Stream.of(kick, twitch)
        .map(
            owner ->
                CompletableFuture.runAsync(
                    () ->
                        IntStream.range(0, 5)
                            .forEach(
                                i ->
                                    owner
                                        .streamer()
                                        .banning(
                                            owner.streamer().id().platform().key() + "word" + i)),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(kick.stored(WordList.SETTING).entries()).hasSize(10);
    assertThat(twitch.stored(WordList.SETTING)).isEqualTo(kick.stored(WordList.SETTING));
  }

  @Test
  void unlinkingEndsTheSharingAndLinkingAgainDoesNotResumeIt() {
    Tab stale = preview("Copy to Twitch: Timers");
    preview("Share: Commands").press("Share");
    kick.visitor()
        .post(
            kick.streamer(),
            "account/unlink",
            Params.of(PageLayout.TOKEN, stale.token()),
            "same-origin");

    assertThat(stale.press("Copy").text())
        .contains("Nothing was changed", "No channel is linked yet");
    link();
    twitch.addCommand("!own", "Alone");
    assertThat(commands(kick)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aDisconnectLeavesTheOtherChannelItsCopy(Platform leaving) {
    Owner gone = leaving == Platform.KICK ? kick : twitch;
    Streamer stays = (leaving == Platform.KICK ? twitch : kick).streamer();
    preview("Share: Banned words").press("Share");
    gone.streamer().banning("before");

    stack.disconnector().disconnect(gone.streamer().id());

    assertThat(stays.banning("after").settings().get(WordList.SETTING).entries())
        .containsExactly("before", "after");
  }
}
