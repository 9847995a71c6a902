package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.json.Json;
import dev.kickstand.store.Format;
import java.time.Instant;
import java.util.Optional;

/**
 * A line on its way to a target, as it is queued. It is censored and harmless already.
 *
 * @param head the prefix and the author, such as {@code [KICK] ann: }
 */
public record RelayLine(int v, RelaySource from, String head, String text, Instant queuedAt) {
  private static final String GROUP = "relay>";

  /** Not the group of the target's replies, which would then wait behind its relays. */
  public static String group(ChannelId target) {
    return GROUP + target;
  }

  static Optional<ChannelId> targetOf(String group) {
    return group.startsWith(GROUP)
        ? Optional.of(ChannelId.parse(group.substring(GROUP.length())))
        : Optional.empty();
  }

  static RelayLine parse(String message) {
    return Json.OWN.read(Format.message(message), RelayLine.class);
  }
}
