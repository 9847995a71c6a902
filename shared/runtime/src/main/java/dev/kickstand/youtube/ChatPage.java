package dev.kickstand.youtube;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.relay.RelaySource;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One answer of {@code liveChatMessages.list}.
 *
 * @param lines what viewers wrote, oldest first
 * @param offline whether the stream has stopped, which its chat can outlast
 * @param last whether the chat has ended with this page
 */
record ChatPage(
    List<Said> lines,
    @Nullable String nextToken,
    Duration leastWait,
    boolean offline,
    boolean last) {

  /** A line, or a paid line with its amount. */
  record Said(String id, Instant at, User author, String text) {
    /** As the bot's rules take it. YouTube has no channel here, so the target stands in. */
    ChatMessage in(ChannelId target) {
      Origin origin =
          new Origin(Ids.of(RelaySource.YouTube.SITE, id), target, at, "liveChatMessage", "{}");
      return new ChatMessage(
          origin,
          id,
          author,
          Role.VIEWER,
          Set.of(),
          List.of(new ChatMessage.Text(text)),
          null,
          false);
    }
  }

  static ChatPage read(JsonNode page, Instant now) {
    List<JsonNode> items = page.path("items").valueStream().toList();
    return new ChatPage(
        items.stream().flatMap(item -> said(item, now).stream()).toList(),
        page.path("nextPageToken").textValue(),
        Duration.ofMillis(page.path("pollingIntervalMillis").asLong()),
        page.hasNonNull("offlineAt"),
        items.stream()
            .anyMatch(item -> item.at("/snippet/type").asText().equals("chatEndedEvent")));
  }

  private static Optional<Said> said(JsonNode item, Instant now) {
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
    User author = new User(item.at("/authorDetails/channelId").asText(), "", name);
    return Optional.of(new Said(item.path("id").asText(), time(snippet, now), author, text));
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
