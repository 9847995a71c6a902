package dev.kickstand.local.targets;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ConsoleText;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the channel that an operator means, from the stack's own records. */
public record ChannelFinder(Channels channels, Set<Platform> platforms) {
  /** With no name, the stack's only channel. */
  public ChannelRecord ours(@Nullable String name) {
    if (name == null) {
      return only();
    }
    ChannelRecord channel = known(name);
    if (!channel.ours()) {
      throw new CommandException(
          channel.id() + " is no longer connected; its streamer must connect again first");
    }
    return channel;
  }

  /** A former channel counts too. */
  public ChannelRecord known(String text) {
    ChannelName name =
        ChannelName.parse(text, null)
            .orElseThrow(
                () -> new CommandException("'" + text + "' is not like kick:1001 or kick:slug"));
    List<ChannelRecord> named =
        name.name().matches("\\d+")
            ? channels.find(new ChannelId(name.platform(), name.name())).stream().toList()
            : channels
                .on(name.platform())
                .filter(
                    each ->
                        name.names(name.platform(), each.owner())
                            || name.name().equalsIgnoreCase(each.id().userId()))
                .toList();
    if (named.isEmpty()) {
      throw new CommandException(
          name + " is not a channel of this stack; ./kickstand status lists those that are");
    }
    if (named.size() > 1) {
      throw new CommandException(
          "several channels have had the name "
              + name
              + "; choose one of "
              + ConsoleText.some(named.stream().map(ChannelRecord::id).toList()));
    }
    return named.get(0);
  }

  private ChannelRecord only() {
    List<ChannelRecord> all =
        platforms.stream().flatMap(channels::on).filter(ChannelRecord::ours).toList();
    if (all.isEmpty()) {
      throw new CommandException("no channel is connected yet; ./kickstand status shows the link");
    }
    if (all.size() > 1) {
      throw new CommandException(
          "the stack has several channels; name one with --channel: "
              + ConsoleText.some(all.stream().map(ConsoleText::channel).toList()));
    }
    return all.get(0);
  }
}
