package dev.kickstand.bot.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.handler.Overlay;
import dev.kickstand.json.Json;
import dev.kickstand.testkit.TestEvents;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OverlayTest {
  private final Bot bot = new Bot();
  private final TestEvents events = bot.events();

  private static List<String> texts(List<String> messages, String field) {
    return messages.stream()
        .map(Json.OWN::tree)
        .filter(each -> each.has(field))
        .map(each -> String.join("", each.path(field).findValuesAsText("text")))
        .toList();
  }

  private static List<String> values(List<String> messages, String field) {
    return messages.stream().map(each -> Json.OWN.tree(each).path(field).asText()).toList();
  }

  private void set(AlertType type, OverlaySettings.Alert alert) {
    bot.settings().update(OverlaySettings.SETTING, old -> old.with(type.key(), alert));
  }

  @Test
  void withNoPageOpenNoHandlerRuns() {
    assertThat(bot.channel.chat("hello").handlers()).isEmpty();
    assertThat(bot.channel.deliver(events.tip("Ann", 5, "gg")).handlers())
        .containsExactly("kickstand.supporters.Tipped", "greeting.tip");
  }

  @Test
  void anAlertIsSentOnceWithBannedWordsMaskedAndNothingExpanded() {
    List<String> page = bot.channel.openOverlay(Overlay.View.ALERTS);
    bot.mod("!filters words add spam");
    bot.channel.crashOnce("kickstand.alerts.tip");
    bot.channel.deliver(events.tip("Ann", 1500, "sp4m $(user) <b>"));
    bot.channel.deliver(events.follow("Spam"));

    assertThat(texts(page, "parts")).containsExactly("Ann sent 1,500 KICKs!", "*** followed!");
    assertThat(values(page, "message")).containsExactly("*** $(user) <b>", "");
  }

  @Test
  void eachTypeHasItsOwnTextThresholdAndSwitch() {
    List<String> page = bot.channel.openOverlay(Overlay.View.ALERTS);
    set(
        AlertType.TIP,
        new OverlaySettings.Alert(false, "${amount} from $(USER)", 3, 100, "ribbon", "none", true));
    set(AlertType.FOLLOW, new OverlaySettings.Alert(true, "x", 3, 0, "card", "pop", false));
    Stream.of(events.tip("Ann", 99, "a"), events.tip("Bob", 100, "b"), events.follow("Cy"))
        .forEach(bot.channel::deliver);

    assertThat(texts(page, "parts")).containsExactly("100 from Bob");
    assertThat(
            Stream.of("seconds", "look", "sound", "message")
                .flatMap(field -> values(page, field).stream()))
        .containsExactly("3", "ribbon", "none", "");
  }

  @Test
  void aTextWithAnotherVariableIsRefused() {
    OverlaySettings settings =
        OverlaySettings.SETTING
            .defaults()
            .with(
                "follow",
                new OverlaySettings.Alert(false, "$(eval 1)", 1, 0, "loud", "pop", false));

    assertThat(settings.problems())
        .containsOnlyKeys("alerts.follow.text", "alerts.follow.seconds", "alerts.follow.look");
  }

  @Test
  void aRedemptionIsShownAtItsFirstStatusOnly() {
    List<String> page = bot.channel.openOverlay(Overlay.View.ALERTS);
    for (RewardRedeemed.Status status :
        List.of(RewardRedeemed.Status.PENDING, RewardRedeemed.Status.ACCEPTED)) {
      bot.channel.deliver(
          new RewardRedeemed(
              events.follow("Ann").origin(),
              "r1",
              "id",
              "Hydrate",
              50,
              events.user("Ann"),
              "",
              status));
    }

    assertThat(texts(page, "parts")).containsExactly("Ann redeemed Hydrate!");
  }

  @Test
  void onlyModeratorsControlTheAlerts() {
    List<String> page = bot.channel.openOverlay(Overlay.View.ALERTS);
    assertThat(bot.viewer("!alerts pause")).isEmpty();
    assertThat(bot.mod("!alerts louder")).startsWith("Usage: !alerts");
    Stream.of("mute", "pause", "resume").forEach(word -> bot.mod("!alerts " + word));

    assertThat(values(page, "muted")).containsExactly("true", "true", "false");
    assertThat(values(page, "paused")).containsExactly("false", "true", "false");
  }

  @Test
  void chatShowsWhatPassedModerationAndNoCommand() {
    bot.mod("!filters words add spam");
    List<String> page = bot.channel.openOverlay(Overlay.View.CHAT);
    Stream.of("spam", "!ping", "hello").forEach(bot.channel::chat);
    bot.mod("no spam please");
    bot.channel.deliver(events.line("gg ").emote("KEKW", "[emote:37226:KEKW]").build());

    assertThat(texts(page, "fragments")).containsExactly("hello", "no *** please", "gg KEKW");
    assertThat(page.get(2)).contains("\"emote\":\"37226\"");
  }

  @Test
  void aGoalCountsOnceAndStartsAgainWhenItsStartChanges() {
    List<String> page = bot.channel.openOverlay(Overlay.View.GOAL);
    LongConsumer startFrom =
        start ->
            bot.channel.set(
                OverlaySettings.SETTING,
                new OverlaySettings(
                    Map.of(), null, new OverlaySettings.Goal(true, "Cake", "tips", start, 500)));
    startFrom.accept(10);
    bot.channel.crashOnce("kickstand.goal.Tipped");
    Stream.of(events.tip("Ann", 100, ""), events.follow("Bob"), events.tip("Cy", 5, ""))
        .forEach(bot.channel::deliver);
    startFrom.accept(0);
    bot.channel.deliver(events.tip("Ann", 7, ""));

    assertThat(values(page, "total")).containsExactly("110", "115", "7");
  }
}
