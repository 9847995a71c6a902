package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.event.User;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Public facts about channels, read with the app token. */
public interface ChannelDirectory {
  /** The owner of the channel with this user id or login. */
  Optional<User> find(String idOrLogin);

  /** Those of the channels that are live now. */
  Set<ChannelId> live(Collection<ChannelId> channels);

  /**
   * The same, with the details of each stream if the platform may withhold them once it is over.
   */
  default Map<ChannelId, StreamApi.Details> streams(Collection<ChannelId> channels) {
    return live(channels).stream()
        .collect(Collectors.toMap(id -> id, id -> StreamApi.Details.UNKNOWN));
  }
}
