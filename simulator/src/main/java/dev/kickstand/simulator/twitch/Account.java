package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Simulator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An account and its channel. What Helix only hands back is kept as the JSON that it sends. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class Account {
  String id = "";
  String login = "";
  String name = "";

  /** Every scope that it has granted the app; null if the app is not connected. */
  @Nullable Set<String> consent;

  /** The claims that its latest sign-in asked of the userinfo endpoint. */
  Set<String> userInfoClaims = new TreeSet<>();

  String title = "A simulated stream";
  String categoryId = Categories.DEFAULT;
  ObjectNode details =
      JsonObject.of("broadcaster_language", "en")
          .and("delay", 0)
          .and("tags", List.of())
          .and("is_branded_content", false);
  Set<String> labels = new TreeSet<>();

  /** The stream that is on, or else the last one. */
  String streamId = "";

  @Nullable Instant liveSince;
  @Nullable Instant raidingUntil;
  List<Instant> raidCalls = new ArrayList<>();
  @Nullable ObjectNode vacation;

  Set<String> moderators = new TreeSet<>();
  Map<String, Instant> followers = new LinkedHashMap<>();
  Map<String, Instant> bannedUntil = new LinkedHashMap<>();
  Map<String, Long> bits = new LinkedHashMap<>();
  Map<String, Integer> gifts = new LinkedHashMap<>();
  Set<String> rewardsOfApp = new TreeSet<>();

  Map<String, ObjectNode> clips = new LinkedHashMap<>();
  Map<String, ObjectNode> videos = new LinkedHashMap<>();
  Map<String, List<ObjectNode>> markersByVideo = new LinkedHashMap<>();
  Map<String, ObjectNode> polls = new LinkedHashMap<>();
  Map<String, ObjectNode> predictions = new LinkedHashMap<>();
  Map<String, ObjectNode> segments = new LinkedHashMap<>();
  Map<String, ObjectNode> rewards = new LinkedHashMap<>();
  Map<String, ObjectNode> redemptions = new LinkedHashMap<>();
  List<ObjectNode> goals = new ArrayList<>();

  User user() {
    return new User(id, login, name);
  }

  ChannelId channel() {
    return new ChannelId(Platform.TWITCH, id);
  }

  /** A new line in this account's channel. */
  Simulator.ChatLine chatLine(
      Account sender, String text, boolean postedByApp, Simulator.@Nullable ChatLine parent) {
    return new Simulator.ChatLine(
        channel(),
        Wire.newId(),
        sender.user(),
        text,
        postedByApp,
        parent == null ? null : parent.messageId());
  }

  boolean granted(String... scopes) {
    return consent != null && consent.containsAll(List.of(scopes));
  }

  boolean moderatedBy(String userId) {
    return id.equals(userId) || moderators.contains(userId);
  }

  boolean isBanned(String userId, Instant now) {
    return bannedUntil.getOrDefault(userId, Instant.MIN).isAfter(now);
  }
}
