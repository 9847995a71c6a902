package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** Ad breaks. The allowance is made up, since Kick publishes none. */
record AdRoutes(Clock clock) {
  private static final int ALLOWANCE = 3;
  private static final Duration PERIOD = Duration.ofHours(1);

  void addTo(Host api) {
    api.route("POST /public/v1/ads/ad-break", TokenRequirement.user("ads:write"), this::start);
    api.route(
        "GET /public/v1/ads/ad-break-status",
        TokenRequirement.user("ads:read", "ads:write"),
        this::status);
    api.route("POST /public/v1/ads/enroll", TokenRequirement.user("ads:write"), AdRoutes::enroll);
  }

  private WebResponse start(Exchange exchange) {
    Account channel = exchange.owner();
    String id = exchange.body().text("id", 36, 36);
    long seconds = exchange.body().number("break_duration_seconds", 7, 300);
    Rejection.unless(channel.runsAds, "CHANNEL_NOT_OPTED_IN");
    Rejection.unless(channel.live, "CHANNEL_IS_NOT_LIVE");
    Instant now = clock.instant();
    boolean active = channel.adBreaks.stream().anyMatch(each -> now.isBefore(each.endsAt()));
    Rejection.unless(!active, 409, "AD_BREAK_ACTIVE");
    Rejection.unless(remaining(channel) != 0, 429, "MAX_AD_BREAKS_REACHED");
    channel.adBreaks.add(new Account.AdBreak(id, seconds, "inserted", "public_api", now));
    return Wire.json(
        202,
        JsonObject.of("data", Map.of("id", id, "remaining_ad_breaks", remaining(channel)))
            .and("message", "OK"));
  }

  private WebResponse status(Exchange exchange) {
    Account channel = exchange.owner();
    return Wire.ok(
        JsonObject.of("opted_in", channel.runsAds)
            .and("ads_blocked", false)
            .and("auto_ads_active", false)
            .and("remaining_ad_breaks", remaining(channel))
            .and("limits", Map.of("max", ALLOWANCE, "period_seconds", PERIOD.toSeconds()))
            .and("ad_breaks", channel.adBreaks));
  }

  private static WebResponse enroll(Exchange exchange) {
    Rejection.unless(!exchange.owner().live, "CHANNEL_IS_LIVE");
    exchange.owner().runsAds = true;
    return Wire.ok(null);
  }

  private long remaining(Account channel) {
    return ALLOWANCE
        - channel.adBreaks.stream()
            .filter(each -> each.createdAt().plus(PERIOD).isAfter(clock.instant()))
            .count();
  }
}
