package dev.kickstand.kick;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Made-up event bodies with the oddities that real ones are reported to have. */
public final class Bodies {
  private static final String STREAMER =
      """
      {"is_anonymous":false,"user_id":5000000001,"username":"The_Host","is_verified":null,
       "profile_picture":"","channel_slug":"the-host"}""";
  private static final String VIEWER =
      """
      {"user_id":7,"username":"Viewer_7","is_verified":null,"profile_picture":null,
       "channel_slug":"viewer-7","identity":null}""";
  private static final String SUBSCRIPTION =
      """
      "subscriber":VIEWER,"duration":14,"created_at":"2025-01-02T03:04:05.123456Z","expires_at":null""";

  private static final Map<String, String> FIELDS =
      Map.of(
          KickChatMessage.TYPE,
              """
      "message_id":"m1","replies_to":null,"content":"hi [emote:12:wave]","emotes":null,
      "created_at":"2026-02-03T04:05:06.123456789Z",
      "sender":{"user_id":7,"username":"Viewer_7","channel_slug":"viewer-7","is_verified":null,
        "identity":{"username_color":"#fff","badges":[{"text":"Sub","type":"subscriber","count":3},
                                                      {"text":"New","type":"not_yet_invented"}]}}""",
          KickFollow.TYPE, "\"follower\":VIEWER",
          KickNewSubscription.TYPE, SUBSCRIPTION,
          KickRenewal.TYPE, SUBSCRIPTION,
          KickSubscriptionGifts.TYPE,
              """
      "gifter":{"is_anonymous":true,"user_id":null,"username":null,"is_verified":null,
                "profile_picture":null,"channel_slug":null,"identity":null},
      "giftees":[VIEWER,VIEWER],"created_at":"2026-02-03T04:05:06Z","expires_at":null""",
          KickRedemptionUpdate.TYPE,
              """
      "id":"r1","status":"pending","user_input":null,"redeemed_at":"2026-02-03T04:05:06.1Z",
      "reward":{"id":"w1","title":"Stretch","cost":250,"description":null},"redeemer":VIEWER""",
          KickStreamStatus.TYPE,
              """
      "is_live":true,"title":"Día 1","started_at":"2026-02-03T15:05:06+11:00","ended_at":null""",
          KickStreamMetadata.TYPE,
              """
      "metadata":{"title":"Día 2","language":"es","has_mature_content":false,
        "category":{"id":16,"name":"Chess","thumbnail":""},"Category":{"id":1,"name":"Other"}}""",
          KickBan.TYPE,
              """
      "moderator":STREAMER,"banned_user":VIEWER,
      "metadata":{"reason":null,"created_at":"2026-02-03T04:05:06Z","expires_at":null}""",
          KicksGift.TYPE,
              """
      "sender":VIEWER,"created_at":"2026-02-03T04:05:06.123Z",
      "gift":{"amount":500,"name":"Big","type":"LEVEL_UP","tier":"MID","message":"gg","pinned_time_seconds":600}""");

  private Bodies() {}

  public static Set<String> types() {
    return new TreeSet<>(FIELDS.keySet());
  }

  public static String of(String type) {
    return ("{\"broadcaster\":STREAMER,\"added_later\":[1]," + FIELDS.get(type) + "}")
        .replace("STREAMER", STREAMER)
        .replace("VIEWER", VIEWER);
  }
}
