package dev.kickstand.dispatch;

import dev.kickstand.channel.History;
import dev.kickstand.effect.Effect;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Raided;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.event.UserBanned;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event in a few words, for the history. */
record EventSummary(Event event, @Nullable User who, String text) {
  static EventSummary of(Event event) {
    if (event instanceof ChatMessage line) {
      return new EventSummary(event, line.sender(), line.text());
    } else if (event instanceof Followed follow) {
      return new EventSummary(event, follow.follower(), "");
    } else if (event instanceof Subscribed subscription) {
      return new EventSummary(event, subscription.subscriber(), "");
    } else if (event instanceof SubscriptionRenewed renewal) {
      return new EventSummary(event, renewal.subscriber(), renewal.months() + " months");
    } else if (event instanceof SubscriptionsGifted gifts) {
      return new EventSummary(event, gifts.gifter(), gifts.count() + " gifted");
    } else if (event instanceof Tipped tip) {
      return new EventSummary(event, tip.sender(), tip.amount() + " " + tip.currency());
    } else if (event instanceof RewardRedeemed redemption) {
      return new EventSummary(event, redemption.redeemer(), redemption.rewardTitle());
    } else if (event instanceof Raided raid) {
      return new EventSummary(event, raid.raider(), raid.viewers() + " viewers");
    } else if (event instanceof UserBanned ban) {
      return new EventSummary(event, ban.user(), ban.reason());
    }
    return new EventSummary(event, null, "");
  }

  Effect.Cause cause(String handler) {
    return new Effect.Cause(event.id(), event.origin().type(), name(), handler, messageId());
  }

  String name() {
    return who == null ? "" : who.name();
  }

  /** What a reply answers. */
  @Nullable String messageId() {
    return event instanceof ChatMessage line ? line.messageId() : null;
  }

  History.Entry entry(String handler, List<String> said, List<History.Note> notes) {
    return new History.Entry(
        event.id(), event.at(), event.origin().type(), name(), text, handler, said, notes, who);
  }
}
