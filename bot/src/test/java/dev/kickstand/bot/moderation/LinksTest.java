package dev.kickstand.bot.moderation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.testkit.TestChannel;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
  private final TestChannel chat = Chats.with(Rule.LINKS);

  @BeforeEach
  void allowSome() {
    chat.settings()
        .update(
            Filters.SETTING,
            filters ->
                filters.withAllowedLinks(List.of("*.example.org", "https://www.kick.com/Me/")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5",
        "9.99/10",
        "v1.2.3.4",
        "1.2.3.4",
        "12.10.2025",
        "clip.mp4",
        "main.py",
        "notes.zip",
        "node.js/react",
        "see 2:04:10",
        "at 1:30.5",
        "well....done",
        "wait...com on",
        "hm..net",
        "ok.so",
        "go.live",
        "e.g. this",
        "U.S.A.",
        ".net rocks",
        "sim. com certeza",
        "the dot com bubble",
        "да.ну",
        "https://",
        "www.",
        "and/or"
      })
  void allowsWhatOnlyHasDotsOrColons(String text) {
    assertThat(chat.chat(text).handlers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.com",
        "see EXAMPLE.COM.",
        "(example.net)",
        "http://example.test",
        "https://ok.so",
        "www.ok.so",
        "ok.so/x",
        "a-b.example.co.uk:8080",
        "wait...example.com",
        "example.com.Thanks",
        "192.0.2.1:25565",
        "http://192.0.2.1",
        "http://[2001:db8::1]/",
        "пример.рф",
        "見てexample.comです",
        "ｅｘａｍｐｌｅ．ｃｏｍ",
        "example.c\u200Bom",
        "example .com",
        "example . com",
        "example(dot)com",
        "example[.]net"
      })
  void catchesLinks(String text) {
    assertThat(Chats.ruleOf(chat.chat(text))).isEqualTo("links");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.org",
        "see https://Clips.Example.org/a?b=c.com",
        "example.org.",
        "kick.com/me!",
        "kick.com/me/clips",
        "https://kick.com/me?clip=1"
      })
  void allowsListedHostsAndPaths(String text) {
    assertThat(chat.chat(text).handlers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "notexample.org", "example.org.example.com", "example.com/example.org",
            "https://example.org@example.com",
        "https://example.com\\@example.org", "ехample.org", "example.org example.com",
            "example.org/a,example.com",
        "example.org/go?to=https://example.com", "kick.com", "kick.com/meanie",
            "kick.com/me/../other"
      })
  void nothingHidesBehindAnAllowedLink(String text) {
    assertThat(Chats.ruleOf(chat.chat(text))).isEqualTo("links");
  }

  @Test
  void aPermitCoversOneViewerForAMinute() {
    Permits.grant(chat.asChannel(), "@Some_One", Duration.ofMinutes(1));

    assertThat(chat.chat("some_one", "example.com").stopped()).isFalse();
    assertThat(chat.chat("other", "example.com").stopped()).isTrue();
    ChatMessage typedInTime = chat.events().line("example.com").from("some_one").build();
    chat.advance(Duration.ofMinutes(5));
    assertThat(chat.deliverLate(typedInTime).stopped()).isFalse();
    assertThat(chat.chat("some_one", "example.com").stopped()).isTrue();
  }

  @Test
  void aPermitExcusesNothingElse() {
    Chats.set(chat, Rule.CAPS, rule -> rule.withEnabled(true));
    Permits.grant(chat.asChannel(), "viewer", Duration.ofMinutes(1));

    assertThat(Chats.ruleOf(chat.chat("EVERYBODY LOOK AT THIS example.com"))).isEqualTo("caps");
  }
}
