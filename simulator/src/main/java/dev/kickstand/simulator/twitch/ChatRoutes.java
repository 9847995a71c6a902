package dev.kickstand.simulator.twitch;

import dev.kickstand.event.Role;
import dev.kickstand.http.Limits;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Posting to chat, under Twitch's limits for each sending account. */
final class ChatRoutes {
  private static final Duration WINDOW = Duration.ofSeconds(30);
  private static final int MAX_LENGTH = 500;

  private final Chat chat;
  private final EventSub eventSub;
  private final Quirks quirks;
  private final Map<String, Instant> silencedUntil = new HashMap<>();
  private final Map<String, Instant> lastAnnouncement = new HashMap<>();

  ChatRoutes(Chat chat, EventSub eventSub, Quirks quirks) {
    this.quirks = quirks;
    this.chat = chat;
    this.eventSub = eventSub;
  }

  void addTo(Host host) {
    host.route("POST", "/chat/messages", this::send);
    host.route("POST", "/chat/announcements", this::announce);
  }

  private WebResponse send(Exchange exchange) {
    Body body = exchange.body();
    Account channel = exchange.state().account(body.text("broadcaster_id", 1, 64));
    Account sender = sender(exchange, channel);
    String typed = body.text("message", 1, Integer.MAX_VALUE);
    Rejection.unless(typed.length() <= MAX_LENGTH, 422, "The message is too large.");
    Simulator.ChatLine parent =
        body.has("reply_parent_message_id")
            ? chat.find(channel.channel(), body.text("reply_parent_message_id", 1, 64))
                .orElseThrow(() -> new Rejection(400, "reply_parent_message_id is not valid"))
            : null;
    // Twitch takes such a first word for a command.
    String text = typed.replaceFirst("^[./]\\S*\\s*", "");
    Optional<String> drop = dropCode(channel, sender, text, exchange.now());
    if (drop.isPresent()) {
      return Wire.one(
          JsonObject.of("message_id", "")
              .and("is_sent", false)
              .and(
                  "drop_reason",
                  JsonObject.of("code", drop.get()).and("message", "Your message was not sent.")));
    }
    boolean sourceOnly = exchange.byApp() && body.json().path("for_source_only").asBoolean(true);
    String id = post(channel, sender, text, parent, exchange.now(), sourceOnly);
    return Wire.one(JsonObject.of("message_id", id).and("is_sent", true).and("drop_reason", null));
  }

  /** Shows a line that has no {@link #dropCode}, and returns its id. */
  String post(
      Account channel,
      Account sender,
      String text,
      Simulator.@Nullable ChatLine parent,
      Instant now,
      boolean sourceOnly) {
    Simulator.ChatLine line = channel.chatLine(sender, text, true, parent);
    chat.post(new Chat.Post(line, now, sourceOnly));
    chat.show(line);
    Role role =
        sender.id.equals(channel.id)
            ? Role.BROADCASTER
            : channel.moderatedBy(sender.id) ? Role.MODERATOR : Role.VIEWER;
    eventSub.publishLater(new Payloads(channel).chat(line, role, parent));
    return line.messageId();
  }

  private static Account sender(Exchange exchange, Account channel) {
    String id = exchange.body().text("sender_id", 1, 64);
    if (!exchange.byApp()) {
      Rejection.unless(
          !exchange.body().has("for_source_only"), "for_source_only needs an app token");
      return exchange.self(id, "user:write:chat");
    }
    Account sender = exchange.state().account(id);
    Rejection.unless(
        sender.granted("user:write:chat", "user:bot"),
        401,
        "the sender must have granted user:write:chat and user:bot");
    Rejection.unless(
        channel.granted("channel:bot") || channel.moderatedBy(id),
        401,
        "the broadcaster must have granted channel:bot, or the sender be a moderator");
    return sender;
  }

  Optional<String> dropCode(Account channel, Account sender, String text, Instant now) {
    if (text.isBlank()) {
      return Optional.of("msg_rejected");
    }
    if (channel.isBanned(sender.id, now)) {
      return Optional.of("user_timed_out");
    }
    List<Chat.Post> recent =
        chat.posts().stream()
            .filter(
                post ->
                    post.line().author().id().equals(sender.id)
                        && post.at().plus(WINDOW).isAfter(now))
            .toList();
    Optional<Chat.Post> lastHere =
        recent.stream()
            .filter(post -> post.line().channel().equals(channel.channel()))
            .reduce((first, second) -> second);
    boolean ranked = channel.moderatedBy(sender.id);
    if (recent.size() >= (ranked ? 100 : 20)
        || (!ranked
            && lastHere.filter(post -> post.at().plusSeconds(1).isAfter(now)).isPresent())) {
      chat.overrun();
      silencedUntil.put(sender.id, now.plus(Duration.ofHours(1)));
      return Optional.of("msg_ratelimit");
    }
    if (ranked) {
      return Optional.empty();
    }
    if (!quirks.chatRestriction.isEmpty()) {
      return Optional.of(quirks.chatRestriction);
    }
    return silencedUntil.getOrDefault(sender.id, now).isAfter(now)
        ? Optional.of("msg_ratelimit")
        : lastHere.filter(post -> post.line().text().equals(text)).map(post -> "msg_duplicate");
  }

  private WebResponse announce(Exchange exchange) {
    Account channel = exchange.moderatedChannel("moderator:manage:announcements");
    String text = exchange.body().text("message", 1, Integer.MAX_VALUE);
    Rejection.unless(
        exchange
            .body()
            .json()
            .path("color")
            .asText("primary")
            .matches("primary|blue|green|orange|purple"),
        "color is invalid");
    Rejection.unless(
        !lastAnnouncement
            .getOrDefault(channel.id, Instant.EPOCH)
            .plusSeconds(2)
            .isAfter(exchange.now()),
        429,
        "one announcement in 2 seconds");
    lastAnnouncement.put(channel.id, exchange.now());
    Simulator.ChatLine line =
        channel.chatLine(exchange.user(), Limits.cut(text, MAX_LENGTH), true, null);
    chat.post(new Chat.Post(line, exchange.now(), false));
    chat.show(line);
    return Wire.noContent();
  }
}
