package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Polls. Nobody votes in them. */
record PollRoutes(EventSub eventSub) {
  private static final String SCOPE = "channel:manage:polls";

  void addTo(Host host) {
    host.route("POST", "/polls", this::start);
    host.route("PATCH", "/polls", this::terminate);
    host.route("GET", "/polls", PollRoutes::list);
  }

  private static WebResponse list(Exchange exchange) {
    Account channel = exchange.ownChannel(SCOPE, "channel:read:polls");
    return exchange.newestFirst(current(channel, exchange.now()), 20);
  }

  static ObjectNode poll(
      Account channel, String title, List<String> choices, long seconds, Instant now) {
    return Wire.titled(channel, title)
        .and("choices", choices.stream().map(PollRoutes::choice).toList())
        .and("channel_points_voting_enabled", false)
        .and("channel_points_per_vote", 0)
        .and("status", "ACTIVE")
        .and("duration", seconds)
        .and("started_at", now);
  }

  /** A prediction ends in the same way. */
  static ObjectNode end(ObjectNode poll, String status, Instant at) {
    return poll.put("status", status).put("ended_at", at.toString());
  }

  static List<String> titles(Body body, String field, int most) {
    return body.items(field, 2, most).stream()
        .map(item -> new Body(item).text("title", 1, 25))
        .toList();
  }

  private static JsonObject choice(String title) {
    return JsonObject.of("id", Wire.newId())
        .and("title", title)
        .and("votes", 0)
        .and("channel_points_votes", 0);
  }

  private WebResponse start(Exchange exchange) {
    Body body = exchange.body();
    Account channel = exchange.self(body.text("broadcaster_id", 1, 64), SCOPE);
    ObjectNode poll =
        poll(
            channel,
            body.text("title", 1, 60),
            titles(body, "choices", 5),
            body.number("duration", 15, 1800),
            exchange.now());
    if (body.json().path("channel_points_voting_enabled").asBoolean()) {
      poll.put("channel_points_voting_enabled", true)
          .put("channel_points_per_vote", body.number("channel_points_per_vote", 1, 1_000_000));
    }
    Rejection.unless(
        current(channel, exchange.now()).values().stream().noneMatch(PollRoutes::active),
        "a poll is already active");
    channel.polls.put(poll.path("id").asText(), poll);
    eventSub.publishLater(new Payloads(channel).of(EventKind.POLL, poll));
    return Wire.one(poll);
  }

  private WebResponse terminate(Exchange exchange) {
    Body body = exchange.body();
    Account channel = exchange.self(body.text("broadcaster_id", 1, 64), SCOPE);
    String status = body.text("status", 1, 20);
    Rejection.unless(status.matches("TERMINATED|ARCHIVED"), "status is invalid");
    ObjectNode poll =
        Optional.ofNullable(current(channel, exchange.now()).get(body.text("id", 1, 64)))
            .filter(PollRoutes::active)
            .orElseThrow(() -> new Rejection(400, "the poll is not active"));
    end(poll, status, exchange.now());
    eventSub.publishLater(new Payloads(channel).of(EventKind.POLL_END, poll));
    return Wire.one(poll);
  }

  /** The polls, with those whose time is up marked so. */
  private static Map<String, ObjectNode> current(Account channel, Instant now) {
    for (ObjectNode poll : channel.polls.values()) {
      Instant end =
          Exchange.time(poll.path("started_at").asText())
              .plusSeconds(poll.path("duration").asLong());
      if (active(poll) && !now.isBefore(end)) {
        end(poll, "COMPLETED", end);
      }
    }
    return channel.polls;
  }

  private static boolean active(ObjectNode poll) {
    return poll.path("status").asText().equals("ACTIVE");
  }
}
