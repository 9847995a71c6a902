package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A simulated user and their channel. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
final class Account {
  long id;
  String username = "";
  String slug = "";

  String title = "A simulated stream";
  long categoryId = Categories.DEFAULT;
  List<String> tags = List.of();
  boolean live;
  @Nullable Instant startedAt;

  Map<String, Reward> rewards = new LinkedHashMap<>();
  Map<String, Redemption> redemptions = new LinkedHashMap<>();
  List<Tip> tips = new ArrayList<>();

  boolean runsAds;
  List<AdBreak> adBreaks = new ArrayList<>();

  record Reward(
      String id,
      String title,
      long cost,
      String description,
      String backgroundColor,
      boolean isEnabled,
      boolean isPaused,
      boolean isUserInputRequired,
      boolean shouldRedemptionsSkipRequestQueue) {
    static Reward withDefaults(String id, String title, long cost) {
      return new Reward(id, title, cost, "", "#00e701", true, false, false, false);
    }
  }

  record Redemption(
      String id, Reward reward, long redeemerId, String input, String status, Instant redeemedAt) {
    Redemption settled(String outcome) {
      return new Redemption(id, reward, redeemerId, input, outcome, redeemedAt);
    }
  }

  record Tip(long senderId, long amount, Instant at) {}

  record AdBreak(
      String id, long breakDurationSeconds, String status, String source, Instant createdAt) {
    Instant endsAt() {
      return createdAt.plusSeconds(breakDurationSeconds);
    }
  }

  static String slugOf(String username) {
    return username.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  User user() {
    return new User(Long.toString(id), slug, username);
  }

  ChannelId channel() {
    return ChannelId.kick(id);
  }

  String email() {
    return "user" + id + "@example.test";
  }

  String streamKey() {
    return "sk_simulated_" + id + "_key";
  }
}
