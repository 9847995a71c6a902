package dev.kickstand.hook;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.handler.Hook;
import dev.kickstand.json.Json;
import dev.kickstand.sandbox.call.PostRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One request to a receiver, and the deliveries that it carries. */
public record HookPost(List<HookDelivery> deliveries, PostRequest.Post post) {
  /**
   * <a href="https://docs.discord.com/developers/resources/webhook#execute-webhook">Discord's
   * limit</a>.
   */
  private static final int MAX_CONTENT = 2000;

  private static final int SUPPRESS_EMBEDS = 4;

  /** Signs as <a href="https://www.standardwebhooks.com/">Standard Webhooks</a> says. */
  @FunctionalInterface
  public interface Signer {
    String sign(String secret, String id, long timestamp, String body);
  }

  static HookPost standard(HookDelivery delivery, String secret, Signer signer, Instant now) {
    long timestamp = now.getEpochSecond();
    Map<String, String> headers =
        Map.of(
            "webhook-id",
            delivery.id(),
            "webhook-timestamp",
            Long.toString(timestamp),
            "webhook-signature",
            signer.sign(secret, delivery.id(), timestamp, delivery.body()));
    return new HookPost(List.of(delivery), new PostRequest.Post(headers, delivery.body()));
  }

  /** The moderation log's lines are joined, since a wave would outrun Discord's rate limit. */
  static List<HookPost> discord(List<HookDelivery> deliveries, Hook hook) {
    List<List<HookDelivery>> groups = new ArrayList<>();
    for (HookDelivery delivery : deliveries) {
      List<HookDelivery> last = groups.isEmpty() ? List.of() : groups.get(groups.size() - 1);
      if (last.isEmpty()
          || !isLog(last.get(0))
          || !isLog(delivery)
          || content(last).length() + 1 + delivery.body().length() > MAX_CONTENT) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(delivery);
    }
    return groups.stream()
        .map(group -> new HookPost(group, new PostRequest.Post(Map.of(), body(group, hook))))
        .toList();
  }

  private static String body(List<HookDelivery> group, Hook hook) {
    ObjectNode body = Json.OWN.object().put("content", content(group));
    // Without this, Discord would ping whoever the text names.
    ObjectNode mentions = body.putObject("allowed_mentions");
    mentions.putArray("parse");
    if (isLog(group.get(0))) {
      body.put("flags", SUPPRESS_EMBEDS);
    } else if (!hook.role().isEmpty()) {
      mentions.putArray("roles").add(hook.role());
    }
    return Json.OWN.write(body);
  }

  private static String content(List<HookDelivery> group) {
    String text = group.stream().map(HookDelivery::body).collect(joining("\n"));
    return text.length() <= MAX_CONTENT
        ? text
        : text.substring(
            0, MAX_CONTENT - (Character.isHighSurrogate(text.charAt(MAX_CONTENT - 1)) ? 1 : 0));
  }

  private static boolean isLog(HookDelivery delivery) {
    return delivery.event().equals(Hook.MODERATION);
  }
}
