package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.handler.Controls;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.twitch.TwitchChannels;
import java.util.List;

/** One channel's title, category and tags. */
record TwitchStreamApi(String owner, ClientFactory clients) implements StreamApi {
  @Override
  public Details details() {
    return clients
        .ofApp()
        .channels()
        .byId(owner)
        .map(channel -> new Details(channel.title(), category(channel), channel.tags()))
        .orElse(Details.UNKNOWN);
  }

  @Override
  public void setTags(List<String> tags) {
    clients
        .ofChannel(new ChannelId(Platform.TWITCH, owner))
        .channels()
        .update(owner, TwitchChannels.Changes.NONE.tags(tags));
  }

  @Override
  public String thumbnailHosts() {
    return "https://static-cdn.jtvnw.net";
  }

  /** A look-up, unlike a search, leaves the size of the picture to be filled in. */
  private Controls.Category category(TwitchChannels.Details channel) {
    if (channel.gameId().isEmpty()) {
      return Details.NO_CATEGORY;
    }
    String thumbnail =
        clients.ofApp().categories().byIds(List.of(channel.gameId())).stream()
            .map(found -> found.boxArtUrl().replace("{width}", "52").replace("{height}", "72"))
            .findFirst()
            .orElse("");
    return new Controls.Category(channel.gameId(), channel.gameName(), thumbnail);
  }
}
