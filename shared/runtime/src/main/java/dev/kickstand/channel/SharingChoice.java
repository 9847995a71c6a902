package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.Setting;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a channel keeps the same as another's. One is shared only while both channels
 * name it and are linked, so either can end it with one write.
 */
record SharingChoice(@Nullable ChannelId partner, List<String> settings) {
  static final Setting<SharingChoice> SETTING =
      new Setting<>("kickstand-sharing", SharingChoice.class, new SharingChoice(null, List.of()));

  boolean shares(Setting<?> setting, ChannelId with) {
    return with.equals(partner) && settings.contains(setting.name());
  }

  /** What was shared with an earlier partner is not shared with this one. */
  SharingChoice with(Setting<?> setting, ChannelId other) {
    Stream<String> kept = other.equals(partner) ? settings.stream() : Stream.empty();
    return new SharingChoice(
        other, Stream.concat(kept, Stream.of(setting.name())).distinct().toList());
  }

  SharingChoice without(Setting<?> setting) {
    return new SharingChoice(
        partner, settings.stream().filter(name -> !name.equals(setting.name())).toList());
  }
}
