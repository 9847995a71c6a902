package dev.kickstand.bot.hooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.bot.Bot;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Hook;
import dev.kickstand.json.Json;
import dev.kickstand.testkit.TestEvents;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HooksTest {
  private final Bot bot = new Bot();
  private final TestEvents events = bot.events();

  private List<String> discord(String event, String role) {
    return bot.channel.addHook(new Hook("d", Hook.Format.DISCORD, Set.of(event), role));
  }

  @Test
  void aStandardHookGetsItsEventsOnceAndChatUnmoderated() {
    bot.mod("!filters words add spam");
    List<String> got =
        bot.channel.addHook(
            new Hook("s", Hook.Format.STANDARD, Set.of("ChatMessage", "Tipped"), ""));
    bot.channel.crashOnce("kickstand.hooks.Tipped");
    Stream.of(events.follow("Ann"), events.tip("Ann", 5, "gg"), events.line("spam").build())
        .forEach(bot.channel::deliver);

    assertThat(got)
        .map(body -> Json.WIRE.tree(body).path("detail-type").asText())
        .containsExactly("Tipped", "ChatMessage");
  }

  @Test
  void goingLiveIsPostedWithTitleCategoryAndLink() {
    List<String> posts = discord("StreamStarted", "42");
    bot.channel.controls().streamIs(new Controls.StreamInfo(false, null, "Old", "Chess"));
    bot.channel.deliver(events.streamStart("@everyone <@&42> **[a](b)**"));

    assertThat(posts)
        .containsExactly(
            "<@&42> **Streamer** is live in Chess!\n@everyone \\<@&42\\> \\*\\*\\[a\\](b)\\*\\*\nhttps://kick.com/streamer");
  }

  @Test
  void aStreamThatDropsAndReturnsIsAnnouncedOnce() {
    List<String> posts = discord("StreamStarted", "");
    bot.channel.deliver(events.streamStart("One"));
    for (int minutesAway : List.of(3, 9, 11)) {
      bot.waitSeconds(3600);
      bot.channel.deliver(events.streamEnd());
      bot.waitSeconds(60L * minutesAway);
      bot.channel.deliver(events.streamStart("After " + minutesAway));
    }

    assertThat(posts).map(post -> post.lines().toList().get(1)).containsExactly("One", "After 11");
  }

  @Test
  void theModerationLogQuotesWhatWasRemoved() {
    List<String> posts = discord(Hook.MODERATION, "");
    bot.mod("!filters links on");
    bot.channel.chat("some_one", "`see` example.com");

    assertThat(posts)
        .containsExactly(
            "Removed a message of **some\\_one** (links filter): `'see' example.com `");
  }
}
