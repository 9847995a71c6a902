package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Instant;
import java.util.List;

/** Predictions. Nobody stakes anything on them. */
record PredictionRoutes(EventSub eventSub) {
  private static final String SCOPE = "channel:manage:predictions";

  void addTo(Host host) {
    host.route("POST", "/predictions", this::start);
    host.route("PATCH", "/predictions", this::change);
    host.route("GET", "/predictions", PredictionRoutes::list);
  }

  private static WebResponse list(Exchange exchange) {
    Account channel = exchange.ownChannel(SCOPE, "channel:read:predictions");
    return exchange.newestFirst(channel.predictions, 25);
  }

  static ObjectNode prediction(
      Account channel, String title, List<String> outcomes, long seconds, Instant now) {
    return Wire.titled(channel, title)
        .and("winning_outcome_id", null)
        .and("outcomes", outcomes.stream().map(PredictionRoutes::outcome).toList())
        .and("prediction_window", seconds)
        .and("status", "ACTIVE")
        .and("created_at", now)
        .and("ended_at", null)
        .and("locked_at", null);
  }

  private static JsonObject outcome(String title) {
    return JsonObject.of("id", Wire.newId())
        .and("title", title)
        .and("users", 0)
        .and("channel_points", 0)
        .and("top_predictors", null)
        .and("color", "BLUE");
  }

  private WebResponse start(Exchange exchange) {
    Body body = exchange.body();
    Account channel = exchange.self(body.text("broadcaster_id", 1, 64), SCOPE);
    ObjectNode prediction =
        prediction(
            channel,
            body.text("title", 1, 45),
            PollRoutes.titles(body, "outcomes", 10),
            body.number("prediction_window", 30, 1800),
            exchange.now());
    Rejection.unless(
        channel.predictions.values().stream().noneMatch(PredictionRoutes::open),
        "a prediction is already running");
    channel.predictions.put(prediction.path("id").asText(), prediction);
    eventSub.publishLater(new Payloads(channel).of(EventKind.PREDICTION, prediction));
    return Wire.one(prediction);
  }

  private WebResponse change(Exchange exchange) {
    Body body = exchange.body();
    Account channel = exchange.self(body.text("broadcaster_id", 1, 64), SCOPE);
    String status = body.text("status", 1, 20);
    ObjectNode prediction =
        Rejection.unlessFound(
            channel.predictions.get(body.text("id", 1, 64)), 404, "the prediction was not found");
    Rejection.unless(
        status.matches("LOCKED|RESOLVED|CANCELED")
            && open(prediction)
            && !status.equals(prediction.path("status").asText()),
        "the prediction cannot take this status");
    if (status.equals("RESOLVED")) {
      String winner = body.text("winning_outcome_id", 1, 64);
      Rejection.unless(
          prediction.path("outcomes").findValuesAsText("id").contains(winner),
          404,
          "the outcome was not found");
      prediction.put("winning_outcome_id", winner);
    }
    prediction
        .put("status", status)
        .put(status.equals("LOCKED") ? "locked_at" : "ended_at", exchange.now().toString());
    if (!open(prediction)) {
      eventSub.publishLater(new Payloads(channel).of(EventKind.PREDICTION_END, prediction));
    }
    return Wire.one(prediction);
  }

  private static boolean open(ObjectNode prediction) {
    return prediction.path("status").asText().matches("ACTIVE|LOCKED");
  }
}
