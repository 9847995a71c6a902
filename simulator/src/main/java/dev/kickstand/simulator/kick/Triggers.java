package dev.kickstand.simulator.kick;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.event.Role;
import dev.kickstand.simulator.Simulator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** Makes up events. */
final class Triggers {
  private static final int DEFAULT_COUNT = 3;
  private static final int KICKS = 100;

  private final Chat chat;
  private final Clock clock;
  private Instant lastTime = Instant.EPOCH;

  /** An event, and what it changes on Kick if it really happens. */
  record GeneratedEvent(Payload payload, Runnable effect) {
    GeneratedEvent(Payload payload) {
      this(payload, () -> {});
    }
  }

  Triggers(Chat chat, Clock clock) {
    this.chat = chat;
    this.clock = clock;
  }

  GeneratedEvent generate(Simulator.Trigger trigger, KickState state) {
    EventKind kind = EventKind.named(trigger.event());
    Account channel = state.account(trigger.channel());
    Account actor = trigger.role() == Role.BROADCASTER ? channel : state.account(trigger.user());
    Optional<String> text = Optional.ofNullable(trigger.text());
    Payloads payloads = new Payloads(channel);
    Instant now = uniqueNow();
    return switch (kind) {
      case CHAT -> say(channel, actor, trigger.role(), text.orElse("!ping"), now);
      case FOLLOW -> new GeneratedEvent(payloads.follow(actor));
      case SUBSCRIBE -> new GeneratedEvent(payloads.subscription(kind, actor, 1, now));
      case RENEW -> new GeneratedEvent(payloads.subscription(kind, actor, count(text), now));
      case GIFT ->
          new GeneratedEvent(
              payloads.gifts(
                  actor.slug.equals("anonymous") ? null : actor, giftees(state, count(text)), now));
      case KICKS -> tip(channel, actor, text.orElse("Great stream!"), now);
      case REDEEM -> redeem(channel, actor, text.orElse(""), now);
      case ONLINE ->
          goLive(channel, text.orElse(channel.title), now.truncatedTo(ChronoUnit.SECONDS));
      case OFFLINE -> goOffline(channel, now.truncatedTo(ChronoUnit.SECONDS));
      case METADATA -> retitle(channel, text.orElse("A new title"));
      case BAN -> new GeneratedEvent(payloads.ban(channel, actor, text.orElse("Spam"), now, null));
    };
  }

  private GeneratedEvent say(Account channel, Account sender, Role role, String text, Instant now) {
    Simulator.ChatLine line =
        new Simulator.ChatLine(
            channel.channel(), UUID.randomUUID().toString(), sender.user(), text, false, null);
    chat.remember(line);
    return new GeneratedEvent(
        new Payloads(channel).chat(line, sender, role, null, now), () -> chat.show(line));
  }

  private static GeneratedEvent tip(Account channel, Account sender, String message, Instant now) {
    Account.Tip tip = new Account.Tip(sender.id, KICKS, now);
    return new GeneratedEvent(
        new Payloads(channel).kicks(sender, tip, message), () -> channel.tips.add(tip));
  }

  /** Redeems the channel's newest reward, and makes one if there is none. */
  private static GeneratedEvent redeem(
      Account channel, Account redeemer, String input, Instant now) {
    Account.Reward reward =
        channel.rewards.values().stream()
            .reduce((older, newer) -> newer)
            .orElseGet(() -> Account.Reward.withDefaults(Ulids.at(now), "Hydrate", 500));
    String status = reward.shouldRedemptionsSkipRequestQueue() ? "accepted" : "pending";
    Account.Redemption redemption =
        new Account.Redemption(Ulids.at(now), reward, redeemer.id, input, status, now);
    return new GeneratedEvent(
        new Payloads(channel).redemption(redemption, redeemer),
        () -> {
          channel.rewards.put(reward.id(), reward);
          channel.redemptions.put(redemption.id(), redemption);
        });
  }

  private static GeneratedEvent goLive(Account channel, String title, Instant now) {
    // The start time names the stream, so two streams must not share one.
    Instant last = channel.startedAt;
    Instant start = last == null || now.isAfter(last) ? now : last.plusSeconds(1);
    return new GeneratedEvent(
        new Payloads(channel).status(title, start, null),
        () -> {
          channel.live = true;
          channel.startedAt = start;
          channel.title = title;
        });
  }

  private static GeneratedEvent goOffline(Account channel, Instant now) {
    Instant start = requireNonNullElse(channel.startedAt, now.minus(Duration.ofHours(1)));
    Instant end = now.isBefore(start) ? start : now;
    return new GeneratedEvent(
        new Payloads(channel).status(channel.title, start, end), () -> channel.live = false);
  }

  private static GeneratedEvent retitle(Account channel, String title) {
    return new GeneratedEvent(new Payloads(channel).metadata(title), () -> channel.title = title);
  }

  private static List<Account> giftees(KickState state, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> state.account("giftee" + n)).toList();
  }

  /** Months or gifts, where the text is such a number. */
  private static int count(Optional<String> text) {
    return text.filter(digits -> digits.matches("[1-9]\\d{0,2}"))
        .map(Integer::valueOf)
        .orElse(DEFAULT_COUNT);
  }

  /** Never the same twice, so that two gifts differ even while a test holds the clock still. */
  private Instant uniqueNow() {
    Instant now = clock.instant();
    boolean sameMillisecond = now.toEpochMilli() == lastTime.toEpochMilli();
    lastTime = sameMillisecond ? lastTime.plusNanos(1) : now;
    return lastTime;
  }
}
