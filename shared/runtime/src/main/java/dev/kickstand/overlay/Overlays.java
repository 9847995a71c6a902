package dev.kickstand.overlay;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.aws.StackKey;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Settings;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The overlay's secret addresses, and the pages that are open at them. */
public record Overlays(
    Channels channels,
    Function<ChannelRecord, Settings> settings,
    AccessPolicy accessPolicy,
    StackKey key,
    OverlayQueue queue,
    Consumer<ChannelId> resubscribe,
    Clock clock) {
  /**
   * A page asks again each minute. One that has closed is forgotten after this, if no message finds
   * it gone.
   */
  private static final Duration LISTENS_FOR = Duration.ofMinutes(10);

  private static final Pattern KEY = Pattern.compile("(\\w{1,16})/([\\w-]{1,64})/[\\w-]{43}");

  /** The path of the alerts, once one has been made. */
  public Optional<String> path(ChannelId id, Settings its) {
    return Optional.ofNullable(its.get(OverlayState.SETTING).generation())
        .map(generation -> "/overlay/" + keyOf(id, generation));
  }

  public void makeAddress(Settings its) {
    its.update(
        OverlayState.SETTING, state -> state.generation() == null ? state.withNewAddress() : state);
  }

  /** The old address then opens nothing, and its pages get nothing more. */
  public void reset(ChannelRecord channel, Settings its) {
    Predicate<OverlayState.Listener> itsPages = each -> each.owner().equals(channel.id());
    its.update(OverlayState.SETTING, state -> state.withNewAddress().without(itsPages));
    linkedTo(channel)
        .ifPresent(
            other ->
                settings
                    .apply(other)
                    .update(OverlayState.SETTING, state -> state.without(itsPages)));
  }

  /** The channel whose path ends in this key. */
  public Optional<ChannelRecord> openedBy(String given) {
    Matcher parts = KEY.matcher(given);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Platform.named(parts.group(1))
        .flatMap(platform -> admitted(new ChannelId(platform, parts.group(2))))
        .filter(
            channel ->
                path(channel.id(), settings.apply(channel))
                    .filter(path -> Ids.same(path, "/overlay/" + given))
                    .isPresent());
  }

  /**
   * Has a page hear its channel, and for all but the goal the linked one. It returns those
   * channels.
   */
  public List<ChannelRecord> listen(ChannelRecord owner, Overlay.View view, String connection) {
    Instant now = clock.instant();
    List<ChannelRecord> heard =
        view == Overlay.View.GOAL
            ? List.of(owner)
            : Stream.concat(Stream.of(owner), linkedTo(owner).stream()).toList();
    OverlayState.Listener listener =
        new OverlayState.Listener(connection, view, owner.id(), now.plus(LISTENS_FOR));
    for (ChannelRecord channel : heard) {
      Settings its = settings.apply(channel);
      OverlayState before = its.get(OverlayState.SETTING);
      if (before
          .open(now.plus(LISTENS_FOR.dividedBy(2)))
          .noneMatch(each -> each.connection().equals(connection))) {
        its.update(OverlayState.SETTING, state -> state.with(listener, now));
      }
      if (!before.isInUse(view, now)) {
        resubscribe.accept(channel.id());
      }
    }
    return heard;
  }

  /** Through the queue, so that it keeps its place among the channel's other messages. */
  public void answer(ChannelId owner, String connection, List<OverlayMessage> messages) {
    queue.push(owner, connection, messages);
  }

  private Optional<ChannelRecord> linkedTo(ChannelRecord channel) {
    return Optional.ofNullable(channels.signIns(channel.id()).partner())
        .filter(other -> channel.id().equals(channels.signIns(other).partner()))
        .flatMap(this::admitted);
  }

  private Optional<ChannelRecord> admitted(ChannelId id) {
    return channels.find(id).filter(channel -> channel.ours() && !accessPolicy.denies(channel));
  }

  private String keyOf(ChannelId id, String generation) {
    return id.platform().key()
        + "/"
        + id.userId()
        + "/"
        + key.derive("overlay " + id + " " + generation);
  }
}
