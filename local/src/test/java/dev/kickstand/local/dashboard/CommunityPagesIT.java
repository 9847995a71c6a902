package dev.kickstand.local.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommunityPagesIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();

  @Test
  void aGiveawayIsRunFromItsPageAndADoubleClickDrawsOnce() {
    owner.open("setting-kickstand-giveaway").set("keyword", "<b>pizza").press("Start a giveaway");
    List.of("Ann", "Bob", "Ann").forEach(name -> streamer.chat(name, Role.VIEWER, "<b>pizza"));
    stack.settle();
    Tab page = owner.open("setting-kickstand-giveaway");
    assertThat(page.text()).contains("typing <b>pizza", "Ann", "Bob");

    page.press("Draw a winner");
    page.press("Draw a winner");

    assertThat(streamer.heard())
        .satisfiesExactly(
            said -> assertThat(said).contains("Type <b>pizza to enter"),
            said -> assertThat(said).matches("The winner is @(Ann|Bob), out of 2 entries!"));
  }

  @Test
  void quotesKeepTheirNumbersBetweenThePageAndChat() {
    streamer.chat("moderator", Role.MODERATOR, "!addquote First");
    stack.settle();

    Tab list = owner.open("setting-kickstand-quotes/edit").set("text", "<i>Second").press("Save");
    list.follow("First").press("Delete").follow("Second").set("text", "Better").press("Save");
    streamer.chat("moderator", Role.MODERATOR, "!quote");

    assertThat(streamer.heard()).containsExactly("Added quote #1.", "Quote #2: Better");
  }
}
