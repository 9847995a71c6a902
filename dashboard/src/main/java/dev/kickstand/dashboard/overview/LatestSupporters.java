package dev.kickstand.dashboard.overview;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.supporters.Supporters;
import dev.kickstand.bot.supporters.SupportersFeature;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The overview's lists of who followed, subscribed and tipped last. */
public record LatestSupporters(App app, Function<ChannelId, Memory> memories) {
  /** One list, newest first. */
  public record Card(String title, List<Supporters.Supporter> people) {}

  /** None if the stack leaves out the feature that keeps them. */
  List<Card> of(ChannelId channel) {
    if (app.registrations().stream()
        .noneMatch(handler -> handler.name().startsWith(SupportersFeature.HANDLERS))) {
      return List.of();
    }
    Memory memory = memories.apply(channel);
    return Stream.of(Supporters.Kind.values())
        .map(kind -> new Card(title(kind, channel.platform()), Supporters.in(memory, kind)))
        .toList();
  }

  private static String title(Supporters.Kind kind, Platform platform) {
    return switch (kind) {
      case FOLLOWS -> "Latest follows";
      case SUBSCRIPTIONS -> "Latest subscriptions";
      case TIPS -> platform == Platform.KICK ? "Latest KICKs" : "Latest Bits";
    };
  }
}
