package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;

/** Public facts about channels, read with the app token. */
public interface Directory {
  /** The owner of the channel with this user id or login. */
  Optional<User> find(String idOrLogin);

  /** Those of the channels that are live now. */
  Set<ChannelId> live(Collection<ChannelId> channels);
}
