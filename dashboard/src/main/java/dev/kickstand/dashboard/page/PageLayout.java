package dev.kickstand.dashboard.page;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.List;

/**
 * What surrounds each of a channel's pages.
 *
 * @param channels all that the signed-in person may switch between
 * @param notice what the last action did, or nothing
 */
public record PageLayout(
    Menu menu,
    Section section,
    ChannelRecord channel,
    List<ChannelRecord> channels,
    GrantStatus grantStatus,
    String token,
    String notice,
    Instant now) {
  /** The name of the field in which each form carries the token. */
  public static final String TOKEN = "_token";

  public static String address(ChannelId channel, String page) {
    return "/dashboard/" + channel.platform().key() + "/" + channel.userId() + "/" + page;
  }

  /** The address of one of this channel's pages. */
  public String to(String page) {
    return address(channel.id(), page);
  }

  public String to(String page, Params query) {
    return to(TextFormat.withQuery(page, query));
  }

  public String platform() {
    return channel.id().platform().title();
  }

  public String publicPage() {
    return "/commands/" + channel.id().platform().key() + "/" + channel.id().userId();
  }

  @Override
  public String toString() {
    return section.slug() + " of " + channel.id();
  }
}
