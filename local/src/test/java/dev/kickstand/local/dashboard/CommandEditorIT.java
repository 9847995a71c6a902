package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandEditorIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();

  private List<String> responses() {
    return owner.stored(CustomCommands.SETTING).commands().stream()
        .map(CustomCommand::response)
        .toList();
  }

  @Test
  void aCommandIsAddedRenamedSwitchedOffAndDeleted() {
    Tab form = owner.addCommand("!hi", "Hello, $(user)").follow("!hi");
    Tab list = form.set("name", "!hey").set("aliases", "!yo").press("Save");
    streamer.chat("!hi");
    streamer.chat("!yo");
    assertThat(streamer.heard()).containsExactly("Hello, viewer");

    list = list.press("!hey");
    streamer.chat("!hey");
    assertThat(streamer.heard()).hasSize(1);

    assertThat(list.follow("!hey").press("Delete").text())
        .contains("Deleted the command !hey", "No commands yet");
  }

  @Test
  void keywordsAndACostAreEditedAndANameWithoutThePrefixIsPointedOut() {
    Tab list =
        owner
            .open("commands/edit")
            .set("name", "gg")
            .set("response", "Well played")
            .set("keywords", "good game\n~/^wp+$/")
            .set("cost", "5")
            .press("Save");
    streamer.chat("that was a GOOD game");

    assertThat(streamer.heard()).containsExactly("Well played");
    assertThat(list.text())
        .contains(
            "Saved: gg. With no prefix, it answers any message that starts with \"gg\".",
            "Keywords: \"good game\"",
            "Costs 5 points",
            "Global cooldown");
    Tab refused = list.follow("gg").set("keywords", "~/(/").set("cost", "-1").press("Save");
    assertThat(refused.beside("keywords")).contains("~/(/");
    assertThat(refused.beside("cost")).contains("from 0 to");
    assertThat(list.follow("gg").set("cost", "").press("Save").text())
        .contains("Saved: gg")
        .doesNotContain("Costs");
  }

  @Test
  void eachErrorStandsBesideItsFieldAndNothingTypedIsLost() {
    owner.addCommand("!taken", "First");

    Tab form =
        owner
            .open("commands/edit")
            .set("name", "two words")
            .set("aliases", "!TAKEN")
            .set("response", "<i>$(steam 1)")
            .set("cooldown.globalSeconds", "soon")
            .set("cooldown.userSeconds", "-1")
            .set("level", "vip")
            .press("Save");

    assertThat(form.status()).isEqualTo(422);
    assertThat(form.beside("name")).contains("one word");
    assertThat(form.beside("aliases")).contains("taken by the command !taken");
    assertThat(form.beside("response")).contains("$(steam)");
    assertThat(form.beside("cooldown.globalSeconds")).contains("whole number");
    assertThat(form.beside("cooldown.userSeconds")).contains("from 0 to");
    assertThat(Stream.of("name", "response", "cooldown.globalSeconds").map(form::value))
        .containsExactly("two words", "<i>$(steam 1)", "soon");
    assertThat(form.texts("[name=level] [selected]")).containsExactly("VIPs and up");
    assertThat(responses()).containsExactly("First");
  }

  @Test
  void aSecondTabIsShownTheFirstOnesEditBeforeItOverwrites() {
    Tab list = owner.addCommand("!hi", "Old");
    Tab first = list.follow("!hi");
    Tab second = list.follow("!hi");
    Tab third = list.follow("!hi");
    first.set("response", "First").press("Save");

    Tab conflict = second.set("response", "Second").press("Save");

    assertThat(conflict.status()).isEqualTo(409);
    assertThat(conflict.value("response")).isEqualTo("Second");
    assertThat(conflict.texts(".theirs")).containsExactly("Saved meanwhile: First");
    assertThat(third.press("Delete").status()).isEqualTo(409);
    assertThat(responses()).containsExactly("First");
    conflict.press("Save");
    assertThat(responses()).containsExactly("Second");
  }

  @Test
  void ofTabsThatSaveAtOnceExactlyOneWins() {
    Tab list = owner.addCommand("!hi", "Old");
    List<Supplier<Integer>> saves =
        IntStream.range(0, 4)
            .mapToObj(n -> list.follow("!hi").set("response", "Tab " + n))
            .<Supplier<Integer>>map(tab -> () -> tab.press("Save").status())
            .toList();

    assertThat(Concurrently.run(saves)).containsExactlyInAnyOrder(200, 409, 409, 409);
  }

  @Test
  void anEditInChatConflictsOnlyWithTheSameCommand() {
    owner.addCommand("!one", "1");
    Tab list = owner.addCommand("!two", "2");
    Tab one = list.follow("!one");
    Tab two = list.follow("!two");
    streamer.chat("moderator", Role.MODERATOR, "!addcom !three 3");
    streamer.chat("moderator", Role.MODERATOR, "!delcom !two");
    stack.settle();

    assertThat(one.set("response", "Uno").press("Save").status()).isEqualTo(200);
    Tab gone = two.set("response", "Dos").press("Save");
    assertThat(gone.text()).contains("deleted or renamed");
    gone.press("Save");
    assertThat(responses()).containsExactly("Uno", "3", "Dos");
  }

  @Test
  void thePublicPageKeepsBackWhatIsNotForEveryone() {
    owner.addCommand("!open", "<b>For all");
    owner
        .open("commands/edit")
        .set("name", "!club")
        .set("response", "Members only")
        .set("level", "subscriber")
        .press("Save");
    owner
        .open("commands/edit")
        .set("name", "!secret")
        .set("response", "Hush")
        .set("hidden", "on")
        .press("Save");
    String page = owner.open("commands").link("Public page").toString();

    assertThat(new Visitor(stack).open(page).text())
        .contains("<b>For all", "!club", "!ping")
        .doesNotContain("Members only", "!secret");
    assertThat(new Visitor(stack).open(page + "?q=members").text()).contains("Nothing matches");
  }
}
