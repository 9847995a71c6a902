package dev.kickstand.dashboard.sharing;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Setting;
import java.util.List;

/**
 * Two channels' values of a setting as they were read, and what they make together.
 *
 * @param seen stands for both values, so that what is stored is what was previewed
 */
record Merge<S>(Shareable<S> kind, Side<S> source, Side<S> target, S merged, String seen) {
  /** One of the channels, with its value. */
  record Side<S>(String name, StoredSettings settings, S value) {
    static <S> Side<S> of(ChannelRecord channel, StoredSettings settings, Setting<S> setting) {
      return new Side<>(
          TextFormat.name(channel) + " on " + channel.id().platform().title(),
          settings,
          settings.get(setting));
    }
  }

  /** Where the two differ, the source wins. It throws as {@link Shareable#merge} does. */
  static <S> Merge<S> of(Shareable<S> kind, Side<S> source, Side<S> target) {
    return new Merge<>(
        kind,
        source,
        target,
        kind.merge().apply(source.value(), target.value()),
        Ids.of(
            source.settings().revision(kind.setting()),
            target.settings().revision(kind.setting())));
  }

  List<Difference> ofCopying() {
    return List.of(difference(target));
  }

  List<Difference> ofSharing() {
    return List.of(difference(target), difference(source));
  }

  /** False if the target has changed since it was read. */
  boolean copy() {
    return store(target);
  }

  /** False if either has changed. The source comes first, since it only gains. */
  boolean share() {
    return store(source)
        && store(target)
        && source.settings().share(kind.setting(), target.settings());
  }

  private Difference difference(Side<S> side) {
    return Difference.of(side.name(), kind, side.value(), merged);
  }

  private boolean store(Side<S> side) {
    return side.settings()
        .update(kind.setting(), old -> old.equals(side.value()) ? merged : old)
        .equals(merged);
  }
}
