package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Predictions, one at a time. They need the broadcaster's {@code channel:manage:predictions}. */
public final class TwitchPredictions {
  private static final String PATH = "/predictions";

  private final Helix helix;

  TwitchPredictions(Helix helix) {
    this.helix = helix;
  }

  /** Takes a title of up to 45 characters, 2 to 10 outcomes of up to 25, and 30 s to 30 minutes. */
  public Prediction start(
      String broadcasterId, String title, List<String> outcomes, Duration window) {
    ObjectNode prediction =
        Fields.broadcasterBody(broadcasterId)
            .put("title", Fields.text("the title", title, 45))
            .put("prediction_window", Fields.seconds("the time to predict", window, 30, 1800))
            .set("outcomes", Fields.titles("outcome", outcomes, 10));
    return helix.first(helix.call("POST", PATH, Params.NONE).json(prediction), Prediction.class);
  }

  /** Takes no more predictions. */
  public Prediction lock(String broadcasterId, String predictionId) {
    return send(change(broadcasterId, predictionId, "LOCKED"));
  }

  /** Pays those who chose this outcome. */
  public Prediction resolve(String broadcasterId, String predictionId, String winningOutcomeId) {
    return send(
        change(broadcasterId, predictionId, "RESOLVED")
            .put("winning_outcome_id", Fields.id("the winning outcome's id", winningOutcomeId)));
  }

  /** Refunds everyone. */
  public Prediction cancel(String broadcasterId, String predictionId) {
    return send(change(broadcasterId, predictionId, "CANCELED"));
  }

  /** Newest first. {@code channel:read:predictions} is enough. */
  public Stream<Prediction> list(String broadcasterId) {
    return helix.paged(PATH, Fields.broadcaster(broadcasterId).and("first", 25), Prediction.class);
  }

  public List<Prediction> byIds(String broadcasterId, Collection<String> ids) {
    return helix.lookUp(PATH, Fields.broadcaster(broadcasterId), "id", ids, 25, Prediction.class);
  }

  private Prediction send(ObjectNode change) {
    return helix.first(helix.call("PATCH", PATH, Params.NONE).json(change), Prediction.class);
  }

  private static ObjectNode change(String broadcasterId, String predictionId, String status) {
    return Fields.broadcasterBody(broadcasterId)
        .put("id", Fields.id("the prediction's id", predictionId))
        .put("status", status);
  }

  /**
   * A prediction.
   *
   * @param predictionWindow in seconds
   * @param status {@code ACTIVE}, {@code LOCKED}, {@code RESOLVED} or {@code CANCELED}
   */
  public record Prediction(
      String id,
      String title,
      String winningOutcomeId,
      List<Outcome> outcomes,
      long predictionWindow,
      String status,
      Instant createdAt,
      @Nullable Instant endedAt,
      @Nullable Instant lockedAt) {
    /** Whether it still waits to be resolved or cancelled. */
    public boolean isOpen() {
      return status.equals("ACTIVE") || status.equals("LOCKED");
    }
  }

  /** An outcome, with how many chose it and what they staked. */
  public record Outcome(
      String id,
      String title,
      String color,
      long users,
      long channelPoints,
      List<Predictor> topPredictors) {}

  /** One of those who staked the most. */
  public record Predictor(
      @JsonUnwrapped(prefix = "user_") TwitchPerson user,
      long channelPointsUsed,
      long channelPointsWon) {}
}
