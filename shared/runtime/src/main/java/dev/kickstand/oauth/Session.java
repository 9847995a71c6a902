package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.User;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A signed-in browser.
 *
 * @param account who signed in
 * @param channels their own and the one that is linked to it; none if they came as a moderator
 * @param moderated those whose streamers have named them
 * @param formToken what each of its forms must carry
 * @param linkToken what tells a sign-in that links from one that replaces this session
 */
public record Session(
    ChannelId account,
    User user,
    List<ChannelRecord> channels,
    List<ChannelRecord> moderated,
    String formToken,
    String linkToken) {
  /** One of their own channels, and never one that they moderate. */
  public Optional<ChannelRecord> channel(ChannelId id) {
    return channels.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  public boolean owns(ChannelId id) {
    return channel(id).isPresent();
  }

  /** Every channel that they can open, their own first. It is never empty. */
  public List<ChannelRecord> reachable() {
    return Stream.concat(
            channels.stream(), moderated.stream().filter(each -> channel(each.id()).isEmpty()))
        .toList();
  }

  @Override
  public String toString() {
    return "the session of " + account;
  }
}
