package dev.kickstand.overlay;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Setting;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who watches a channel's overlay. It is a setting, so that a batch has it without a read of its
 * own.
 *
 * @param generation from which the secret of the address is derived; null until one is asked for
 * @param lastOpen when each view was last open, here or for a linked channel
 */
public record OverlayState(
    @Nullable String generation, List<Listener> listeners, Map<Overlay.View, Instant> lastOpen) {
  public static final Setting<OverlayState> SETTING =
      new Setting<>(
          "kickstand-overlay-state",
          OverlayState.class,
          new OverlayState(null, List.of(), Map.of()));

  private static final int MAX_LISTENERS = 20;

  /** By a linked channel's page, which may be reloading. */
  private static final Duration ALERTS_WANTED = Duration.ofHours(12);

  private static final Duration IN_USE = Duration.ofDays(30);

  /**
   * An open page.
   *
   * @param owner whose address it has
   */
  public record Listener(String connection, Overlay.View view, ChannelId owner, Instant until) {}

  public boolean isWatched(Overlay.View view, Instant now) {
    return (view == Overlay.View.ALERTS
            && (generation != null || wasOpenSince(view, now.minus(ALERTS_WANTED))))
        || open(now).anyMatch(each -> each.view() == view);
  }

  public boolean isInUse(Overlay.View view, Instant now) {
    return wasOpenSince(view, now.minus(IN_USE));
  }

  public Stream<Listener> open(Instant now) {
    return listeners.stream().filter(each -> now.isBefore(each.until()));
  }

  /** The oldest makes room. */
  public OverlayState with(Listener fresh, Instant now) {
    Stream<Listener> others =
        open(now).filter(each -> !each.connection().equals(fresh.connection()));
    Map<Overlay.View, Instant> opened = new TreeMap<>(lastOpen);
    opened.put(fresh.view(), now);
    return new OverlayState(
        generation, Stream.concat(Stream.of(fresh), others).limit(MAX_LISTENERS).toList(), opened);
  }

  OverlayState without(Predicate<Listener> gone) {
    return new OverlayState(
        generation, listeners.stream().filter(gone.negate()).toList(), lastOpen);
  }

  OverlayState withNewAddress() {
    return new OverlayState(Ids.random(), listeners, lastOpen);
  }

  private boolean wasOpenSince(Overlay.View view, Instant time) {
    return lastOpen.getOrDefault(view, Instant.EPOCH).isAfter(time);
  }
}
