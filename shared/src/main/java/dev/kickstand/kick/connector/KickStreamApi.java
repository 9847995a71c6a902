package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Controls;
import dev.kickstand.kick.KickCategory;
import dev.kickstand.kick.KickChannels;
import dev.kickstand.platform.StreamApi;
import java.util.List;

/** One channel's title, category and tags. */
record KickStreamApi(long owner, Clients clients) implements StreamApi {
  @Override
  public Details details() {
    return clients
        .ofApp()
        .channels()
        .byId(owner)
        .map(KickStreamApi::detailsOf)
        .orElse(Details.NONE);
  }

  @Override
  public void setTags(List<String> tags) {
    clients.ofChannel(ChannelId.kick(owner)).channels().setTags(tags);
  }

  @Override
  public String thumbnailHosts() {
    return "https://kick.com https://*.kick.com";
  }

  private static Details detailsOf(KickChannels.Details channel) {
    KickCategory category = channel.category();
    return new Details(
        channel.streamTitle(),
        category == null
            ? null
            : new Controls.Category(
                Long.toString(category.id()), category.name(), category.thumbnail()),
        channel.stream().customTags());
  }
}
