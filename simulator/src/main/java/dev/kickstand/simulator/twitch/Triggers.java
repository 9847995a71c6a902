package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.event.Role;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Simulator;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes up events. */
record Triggers(Chat chat, Clock clock) {
  private static final String ANONYMOUS = "anonymous";

  /** An event, what it changes on Twitch if it really happens, and the events that follow it. */
  record GeneratedEvent(Payload payload, Runnable effect, List<Payload> followUps) {
    GeneratedEvent(Payload payload, Runnable effect) {
      this(payload, effect, List.of());
    }

    GeneratedEvent(Payload payload) {
      this(payload, () -> {});
    }
  }

  GeneratedEvent generate(
      Simulator.Trigger trigger, TwitchState state, Simulator.@Nullable ChatLine parent) {
    EventKind kind = EventKind.named(trigger.event());
    Account channel = state.account(trigger.channel());
    Account actor = trigger.role() == Role.BROADCASTER ? channel : state.named(trigger.user());
    Optional<String> text = Optional.ofNullable(trigger.text());
    Payloads payloads = new Payloads(channel);
    Instant now = clock.instant();
    return switch (kind) {
      case CHAT -> say(channel, actor, trigger.role(), text.orElse("!ping"), parent);
      case DELETE -> new GeneratedEvent(payloads.deletion(actor.user(), Wire.newId()));
      case FOLLOW ->
          new GeneratedEvent(
              Payload.of(kind, channel).and("user", actor.user()).and("followed_at", now),
              () -> channel.followers.putIfAbsent(actor.id, now));
      case SUBSCRIBE -> new GeneratedEvent(subscriber(channel, actor, false));
      case RENEW ->
          new GeneratedEvent(
              Payload.of(kind, channel)
                  .and("user", actor.user())
                  .and("tier", "1000")
                  .and("message", JsonObject.of("text", "Still here!").and("emotes", null))
                  .and("cumulative_months", count(text, 3))
                  .and("streak_months", null)
                  .and("duration_months", 1));
      case GIFT -> gift(state, channel, actor, count(text, 3));
      case CHEER -> cheer(channel, actor, count(text, 100), text.orElse("Great stream!"));
      case RAID ->
          new GeneratedEvent(
              new Payload(
                  kind,
                  channel.id,
                  JsonObject.of("from_broadcaster_user", actor.user())
                      .and("to_broadcaster_user", channel.user())
                      .and("viewers", count(text, 12))));
      case BAN ->
          new GeneratedEvent(
              payloads.ban(actor.user(), channel.user(), text.orElse("Spam"), now, null),
              () -> channel.bannedUntil.put(actor.id, Instant.MAX));
      case METADATA ->
          new GeneratedEvent(
              payloads.update(text.orElse("A new title")),
              () -> channel.title = text.orElse("A new title"));
      case ONLINE -> goLive(channel, text.orElse(channel.title), now);
      case OFFLINE ->
          new GeneratedEvent(
              Payload.of(kind, channel).and("id", channel.streamId),
              () -> channel.liveSince = null);
      case REDEEM, FULFILL -> redeem(kind, channel, actor, text.orElse(""), now);
      case POLL, POLL_END -> {
        String title = text.orElse("Which map next?");
        ObjectNode poll = PollRoutes.poll(channel, title, List.of("Harbour", "Desert"), 60, now);
        yield new GeneratedEvent(payloads.of(kind, PollRoutes.end(poll, "COMPLETED", now)));
      }
      case PREDICTION, PREDICTION_END -> {
        String title = text.orElse("Will we win?");
        ObjectNode prediction =
            PredictionRoutes.prediction(channel, title, List.of("Yes", "No"), 60, now);
        yield new GeneratedEvent(payloads.of(kind, PollRoutes.end(prediction, "CANCELED", now)));
      }
      case HYPE_TRAIN ->
          new GeneratedEvent(
              Payload.of(kind, channel)
                  .and("id", Wire.newId())
                  .and("level", count(text, 1))
                  .and("type", "regular")
                  .and("started_at", now));
      case SHIELD ->
          new GeneratedEvent(
              Payload.of(kind, channel).and("moderator_user", actor.user()).and("started_at", now));
      case DISCONNECT ->
          new GeneratedEvent(
              new Payload(
                  kind,
                  DeveloperApp.CLIENT_ID,
                  JsonObject.of("client_id", DeveloperApp.CLIENT_ID).and("user", channel.user())),
              () -> {
                channel.consent = null;
                state.tokens.values().removeIf(token -> token.userId().equals(channel.id));
              });
    };
  }

  private GeneratedEvent say(
      Account channel,
      Account sender,
      Role role,
      String text,
      Simulator.@Nullable ChatLine parent) {
    Simulator.ChatLine line = channel.chatLine(sender, text, false, parent);
    chat.remember(line);
    return new GeneratedEvent(
        new Payloads(channel).chat(line, role, parent),
        () -> {
          if (role == Role.MODERATOR) {
            channel.moderators.add(sender.id);
          } else {
            channel.moderators.remove(sender.id);
          }
          chat.show(line);
        });
  }

  /** A batch, and then each recipient as a subscriber. */
  private static GeneratedEvent gift(
      TwitchState state, Account channel, Account gifter, int count) {
    int before = channel.gifts.getOrDefault(gifter.id, 0);
    Payload batch =
        from(
            gifter,
            Payload.of(EventKind.GIFT, channel)
                .and("total", count)
                .and("tier", "1000")
                .and("cumulative_total", gifter.login.equals(ANONYMOUS) ? null : before + count));
    List<Payload> recipients =
        IntStream.rangeClosed(before + 1, before + Math.min(count, 100))
            .mapToObj(n -> subscriber(channel, state.named("giftee" + n), true))
            .toList();
    return new GeneratedEvent(
        batch, () -> channel.gifts.put(gifter.id, before + count), recipients);
  }

  private static GeneratedEvent cheer(Account channel, Account sender, int bits, String message) {
    return new GeneratedEvent(
        from(
            sender, Payload.of(EventKind.CHEER, channel).and("message", message).and("bits", bits)),
        () -> channel.bits.merge(sender.id, (long) bits, Long::sum));
  }

  private static GeneratedEvent goLive(Account channel, String title, Instant now) {
    String streamId = Long.toString(ThreadLocalRandom.current().nextLong(1L << 38, 1L << 39));
    return new GeneratedEvent(
        Payload.of(EventKind.ONLINE, channel)
            .and("id", streamId)
            .and("type", "live")
            .and("started_at", now),
        () -> {
          channel.streamId = streamId;
          channel.liveSince = now;
          channel.title = title;
          channel.videos.put(streamId, VideoRoutes.recording(channel, now));
        });
  }

  /** Redeems the channel's newest reward, or else one that the streamer made by hand. */
  private static GeneratedEvent redeem(
      EventKind kind, Account channel, Account viewer, String input, Instant now) {
    ObjectNode reward =
        channel.rewards.values().stream()
            .reduce((older, newer) -> newer)
            .orElseGet(() -> RewardRoutes.reward(channel, "Hydrate", 500));
    boolean fulfilled =
        kind == EventKind.FULFILL
            || reward.path("should_redemptions_skip_request_queue").asBoolean();
    ObjectNode redemption =
        JsonObject.of("id", Wire.newId())
            .and("broadcaster", channel.user())
            .and("user", viewer.user())
            .and("reward", reward.deepCopy().retain("id", "title", "prompt", "cost"))
            .and("user_input", input)
            .and("status", fulfilled ? "FULFILLED" : "UNFULFILLED")
            .and("redeemed_at", now);
    return new GeneratedEvent(
        new Payloads(channel).of(kind, redemption),
        () -> {
          channel.rewards.put(reward.path("id").asText(), reward);
          channel.redemptions.put(redemption.path("id").asText(), redemption);
        });
  }

  private static Payload subscriber(Account channel, Account user, boolean gift) {
    return Payload.of(EventKind.SUBSCRIBE, channel)
        .and("user", user.user())
        .and("tier", "1000")
        .and("is_gift", gift);
  }

  private static Payload from(Account sender, Payload payload) {
    boolean anonymous = sender.login.equals(ANONYMOUS);
    payload.and("is_anonymous", anonymous);
    return anonymous
        ? payload.and("user_id", null).and("user_login", null).and("user_name", null)
        : payload.and("user", sender.user());
  }

  /** Months, gifts, Bits or viewers, where the text is such a number. */
  private static int count(Optional<String> text, int usual) {
    return text.filter(digits -> digits.matches("[1-9]\\d{0,5}"))
        .map(Integer::valueOf)
        .orElse(usual);
  }
}
