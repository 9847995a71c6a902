package dev.kickstand.dashboard.page;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.http.Params;
import dev.kickstand.oauth.Session;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What surrounds each of a channel's pages.
 *
 * @param notice what the last action did, or nothing
 */
public record PageLayout(
    Menu menu,
    Section section,
    ChannelRecord channel,
    Session session,
    GrantStatus grantStatus,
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
    return channel.commandsPath();
  }

  public String token() {
    return session.formToken();
  }

  /** The person's own channel, and the one that is linked to it. */
  public List<ChannelRecord> channels() {
    return session.channels();
  }

  /** Whether the person is this channel's streamer, and not one of its moderators. */
  public boolean isOwner() {
    return session.owns(channel.id());
  }

  /** Whether the person may open this page, and the stack has it. */
  public boolean offers(String path) {
    return menu.sectionOf(path).isPresent() && mayOpen(channel, path);
  }

  public Map<MenuGroup, List<Section>> groups() {
    return menu.byGroup(each -> offers(each.slug()));
  }

  /** The same section of another channel, or its overview if that is closed to the person. */
  public String switchTo(ChannelRecord other) {
    return address(
        other.id(), (mayOpen(other, section.slug()) ? section : Section.OVERVIEW).slug());
  }

  /** One group is unfolded: that of this page, or else the bot's. */
  public boolean unfolds(MenuGroup group) {
    return group == (section.group() == MenuGroup.CHANNEL ? MenuGroup.BOT : section.group());
  }

  private boolean mayOpen(ChannelRecord which, String path) {
    return session.owns(which.id()) || ModeratorAccess.allows(path);
  }

  @Override
  public String toString() {
    return section.slug() + " of " + channel.id();
  }
}
