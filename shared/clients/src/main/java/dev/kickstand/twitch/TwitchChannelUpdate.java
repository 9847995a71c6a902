package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;

/** The title, category, language and labels as they now stand. */
public record TwitchChannelUpdate(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    String title,
    String language,
    String categoryId,
    String categoryName,
    List<String> contentClassificationLabels)
    implements TwitchEvent {
  public static final String TYPE = "channel.update";

  public TwitchChannelUpdate {
    broadcaster.require("broadcaster_user");
  }
}
