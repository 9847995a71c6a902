package dev.kickstand.reconcile;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.event.User;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.work.JobReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes the channel records follow WATCHED_CHANNELS. */
public record WatchList(
    AccessPolicy accessPolicy, Platforms platforms, Channels channels, Log log) {

  /** Updates the given records too, because the index shows a change only later. */
  void apply(Platform platform, Map<String, ChannelRecord> records, JobReport report) {
    Map<String, ChannelName> entries =
        accessPolicy.watched().stream()
            .filter(name -> name.platform() == platform)
            .collect(toMap(ChannelName::toString, name -> name));
    Set<String> current = Set.copyOf(entries.keySet());
    for (ChannelRecord channel : List.copyOf(records.values())) {
      if (channel.watched() && !current.contains(channel.watchedAs())) {
        channels.unwatch(channel.id()).ifPresent(left -> records.put(left.id().userId(), left));
      } else if (channel.watched()) {
        entries.remove(channel.watchedAs());
        entries.values().removeIf(name -> name.names(platform, channel.owner()));
      }
    }
    entries.values().forEach(name -> report.attempt(name, log, () -> watch(name, records, report)));
  }

  private void watch(ChannelName name, Map<String, ChannelRecord> records, JobReport report) {
    Optional<User> owner = platforms.directory(name.platform()).find(name.name());
    if (owner.isEmpty()) {
      report.problem(
          "WATCHED_CHANNELS names "
              + name
              + ", which "
              + name.platform().title()
              + " does not know");
      return;
    }
    ChannelId id = new ChannelId(name.platform(), owner.get().id());
    records.put(id.userId(), channels.watch(id, owner.get(), name.toString()));
  }
}
