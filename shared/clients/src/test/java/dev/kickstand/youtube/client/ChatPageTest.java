package dev.kickstand.youtube.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.json.Json;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ChatPageTest {
  @Test
  void aLineWithoutATimeDoesNotHoldUpItsPage() {
    Instant now = Instant.parse("2026-01-01T12:00:00Z");
    String page =
        """
        {"nextPageToken": "next", "items": [
          {"id": "1", "snippet": {"type": "textMessageEvent", "displayMessage": "one"}},
          {"id": "2", "snippet": {"type": "textMessageEvent", "displayMessage": "two",
                                  "publishedAt": "2026-01-01T12:59:50.479833+01:00"}}]}
        """;

    assertThat(ChatPage.read(Json.WIRE.tree(page), now).lines())
        .extracting(ChatPage.Line::text, ChatPage.Line::at)
        .containsExactly(
            tuple("one", now), tuple("two", Instant.parse("2026-01-01T11:59:50.479833Z")));
  }
}
