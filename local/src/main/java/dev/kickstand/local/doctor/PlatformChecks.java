package dev.kickstand.local.doctor;

import dev.kickstand.api.ApiException;
import dev.kickstand.platform.SubscriptionApi;
import java.util.List;
import java.util.Optional;

/**
 * What {@code doctor} knows of one platform alone. Credentials, the allow-list, grants and the
 * listing of subscriptions are checked for every platform without it.
 */
interface PlatformChecks {
  /** A platform joins with one line here. */
  static PlatformChecks of(CheckContext context, Findings findings) {
    return switch (context.platform()) {
      case KICK -> new KickChecks(context, findings);
      case TWITCH -> new TwitchChecks(context, findings);
    };
  }

  CheckContext context();

  /** Judges what the stack has recorded. This runs even when the platform cannot be reached. */
  void recorded();

  /** The stack's subscriptions, as the platform lists them now. */
  default List<SubscriptionApi.Subscription> list() {
    return context().platforms().subscriptions(context().platform()).list();
  }

  /** Asks the platform, whose credentials have just worked. It may throw {@link ApiException}. */
  void live(List<SubscriptionApi.Subscription> listed);

  /** The fix for the reason that the platform gave for a missing subscription, if it is known. */
  Optional<String> fixForRefusal(String reason);
}
