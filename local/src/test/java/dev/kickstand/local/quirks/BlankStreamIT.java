package dev.kickstand.local.quirks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.dashboard.Tab;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.StreamApi;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Kick reads back an offline channel's title, category and tags as blanks. */
class BlankStreamIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();

  @BeforeEach
  void tagOnKick() {
    stream().setTags(List.of("cosy", "English"));
    stack.kick().quirks().blankWhileOffline = true;
  }

  private StreamApi stream() {
    return stack.platforms().stream(Platform.KICK, streamer.account());
  }

  private StreamApi.Details real() {
    stack.kick().quirks().blankWhileOffline = false;
    StreamApi.Details details = stream().details();
    stack.kick().quirks().blankWhileOffline = true;
    return details;
  }

  @Test
  void whatWasSeenOnAirIsShownAsTheLastKnown() {
    streamer.trigger("online", "viewer", Role.VIEWER, "Speedrun");
    stack.run("ticker");
    streamer.trigger("offline", "viewer", Role.VIEWER, "Speedrun");

    Tab page = owner.open("stream");
    assertThat(page.text()).contains("the last known title, category and tags");
    assertThat(List.of(page.value("title"), page.value("tags")))
        .containsExactly("Speedrun", "cosy, English");
    assertThat(owner.open("overview").text()).contains("Last known: Speedrun");

    assertThat(page.set("tags", "cosy, English, retro").press("Save").press("Save").value("tags"))
        .isEqualTo("cosy, English, retro");
    assertThat(real().tags()).containsExactly("cosy", "English", "retro");

    streamer.chat("moderator", Role.MODERATOR, "!title Tomorrow");
    stack.settle();
    assertThat(owner.open("stream").value("title")).isEqualTo("Tomorrow");
  }

  @Test
  void unknownTagsAreReplacedOnlyOnASecondSave() {
    Tab asked = owner.open("stream").set("title", "New").set("tags", "retro").press("Save");

    assertThat(asked.beside("tags")).contains("would replace them all");
    assertThat(real().title()).isEqualTo("New");
    assertThat(real().tags()).containsExactly("cosy", "English");

    asked.press("Save");
    assertThat(real().tags()).containsExactly("retro");
  }

  @Test
  void theGiftGreetingWarnsOfUnpaidGiftsOnKickAlone() {
    assertThat(owner.open("greetings/edit?id=gifts").text()).contains("payment failed");
    assertThat(Owner.on(Platform.TWITCH, stack).open("greetings/edit?id=gifts").text())
        .contains("gifting")
        .doesNotContain("payment failed");
  }
}
