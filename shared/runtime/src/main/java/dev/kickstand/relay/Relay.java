package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Stored;
import java.util.Optional;

/**
 * Carries one source's chat into one channel.
 *
 * @param fromName the source as people know it, such as {@code kick:some-slug}
 * @param toName the same for the target
 * @param unapproved whether it was added without the source's owner, who had not connected
 */
public record Relay(
    RelaySource from,
    String fromName,
    ChannelId to,
    String toName,
    RelayOptions options,
    boolean unapproved)
    implements Stored {

  @Override
  public Optional<Listing> listing() {
    return Optional.of(new Listing(list(from.site()), from + ">" + to));
  }

  static String list(String site) {
    return "relays#" + site;
  }

  Relay with(RelayOptions changed) {
    return new Relay(from, fromName, to, toName, changed, unapproved);
  }

  Relay approved() {
    return new Relay(from, fromName, to, toName, options, false);
  }
}
