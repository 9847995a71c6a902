package dev.kickstand.youtube.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One answer of {@code liveChatMessages.list}.
 *
 * @param lines what viewers wrote, oldest first
 * @param offline whether the stream has stopped, which its chat can outlast
 * @param last whether the chat has ended with this page
 */
public record ChatPage(
    List<Line> lines,
    @Nullable String nextToken,
    Duration leastWait,
    boolean offline,
    boolean last) {

  /** A line, or a paid line with its amount. */
  public record Line(String id, Instant at, String authorId, String authorName, String text) {}

  static ChatPage read(JsonNode page, Instant now) {
    List<JsonNode> items = page.path("items").valueStream().toList();
    return new ChatPage(
        items.stream().flatMap(item -> line(item, now).stream()).toList(),
        page.path("nextPageToken").textValue(),
        Duration.ofMillis(page.path("pollingIntervalMillis").asLong()),
        page.hasNonNull("offlineAt"),
        items.stream()
            .anyMatch(item -> item.at("/snippet/type").asText().equals("chatEndedEvent")));
  }

  private static Optional<Line> line(JsonNode item, Instant now) {
    JsonNode snippet = item.path("snippet");
    String text =
        switch (snippet.path("type").asText()) {
          case "textMessageEvent" ->
              snippet
                  .at("/textMessageDetails/messageText")
                  .asText(snippet.path("displayMessage").asText());
          case "superChatEvent" ->
              "("
                  + snippet.at("/superChatDetails/amountDisplayString").asText()
                  + ") "
                  + snippet.at("/superChatDetails/userComment").asText();
          default -> "";
        };
    if (text.isBlank()) {
      return Optional.empty();
    }
    // With its @, the name would call whoever has it on the other platform.
    String name = item.at("/authorDetails/displayName").asText().replaceFirst("^@", "");
    String authorId = item.at("/authorDetails/channelId").asText();
    return Optional.of(
        new Line(item.path("id").asText(), time(snippet, now), authorId, name, text));
  }

  /** To refuse the page over one line would mean asking for the same page for ever. */
  private static Instant time(JsonNode snippet, Instant now) {
    try {
      return OffsetDateTime.parse(snippet.path("publishedAt").asText()).toInstant();
    } catch (DateTimeParseException e) {
      return now;
    }
  }
}
