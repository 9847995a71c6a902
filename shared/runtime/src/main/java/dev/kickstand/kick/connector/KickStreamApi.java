package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Controls;
import dev.kickstand.kick.KickCategory;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.platform.StreamApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One channel's title, category and tags. */
record KickStreamApi(long owner, ClientFactory clients) implements StreamApi {
  @Override
  public Details details() {
    return clients
        .ofApp()
        .channels()
        .byId(owner)
        .map(KickStreamApi::detailsOf)
        .orElse(Details.UNKNOWN);
  }

  @Override
  public void setTags(List<String> tags) {
    clients.ofChannel(ChannelId.kick(owner)).channels().setTags(tags);
  }

  @Override
  public String thumbnailHosts() {
    return "https://kick.com https://*.kick.com";
  }

  static Details detailsOf(KickChannels.Details channel) {
    return detailsOf(channel.streamTitle(), channel.category(), channel.stream().customTags());
  }

  /**
   * Kick blanks all three for an offline channel, so beside another blank, no tags says nothing.
   */
  static Details detailsOf(String title, @Nullable KickCategory category, List<String> tags) {
    return new Details(
        title.isBlank() ? null : title,
        category == null
            ? null
            : new Controls.Category(
                Long.toString(category.id()), category.name(), category.thumbnail()),
        tags.isEmpty() && (title.isBlank() || category == null) ? null : tags);
  }
}
