package dev.kickstand.oauth;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A signed-in browser.
 *
 * @param own the channel whose account signed in
 * @param partner the channel that is linked to it
 * @param formToken what each of its forms must carry
 * @param linkToken what tells a sign-in that links from one that replaces this session
 */
public record Session(
    ChannelRecord own, @Nullable ChannelRecord partner, String formToken, String linkToken) {
  public List<ChannelRecord> channels() {
    return partner == null ? List.of(own) : List.of(own, partner);
  }

  public Optional<ChannelRecord> channel(ChannelId id) {
    return channels().stream().filter(each -> each.id().equals(id)).findFirst();
  }

  @Override
  public String toString() {
    return "the session of " + own.id();
  }
}
