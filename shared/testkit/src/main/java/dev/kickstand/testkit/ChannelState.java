package dev.kickstand.testkit;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.handler.Overlay;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.kick.KickClient;
import dev.kickstand.ledger.Rankings;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a test channel keeps from one event to the next. */
final class ChannelState {
  final ChannelId id;
  final User owner = new User("1001", "streamer", "Streamer");
  final Set<Permission> granted = EnumSet.allOf(Permission.class);
  final Set<String> scopes = new HashSet<>();
  final JsonSettings settings = new JsonSettings();
  final Clock clock = ((InstantSource) () -> this.now).withZone(ZoneOffset.UTC);
  final InMemoryRows memory = new InMemoryRows(clock);
  final Map<String, Instant> chatters = new TreeMap<>();
  final List<RecentMessage> recentChat = new ArrayList<>();
  final Rankings rankings = new Rankings();
  final Map<Overlay.View, List<String>> overlay = new EnumMap<>(Overlay.View.class);
  final Map<String, List<String>> hooks = new HashMap<>();
  final Map<String, Instant> penalized = new HashMap<>();

  /** The handlers whose next run is to fail. */
  final Set<String> crashing = new HashSet<>();

  final TestControls controls;
  Instant now = Instant.parse("2026-01-01T12:00:00Z");
  @Nullable KickClient kick;
  @Nullable TwitchClient twitch;
  @Nullable URI commandsPage;
  @Nullable Function<DeferredText, String> sandbox;
  long viewerLines;
  long deliveries;
  boolean tickRequested;

  ChannelState(Platform platform) {
    id = new ChannelId(platform, owner.id());
    controls = new TestControls();
    controls.know(owner);
  }

  /** Does to the channel what the event tells of. */
  void observe(Event event) {
    Controls.StreamInfo stream = controls.stream;
    if (event instanceof ChatMessage line && !line.fromOtherChannel()) {
      chatters.put(line.sender().name(), now);
    }
    if (event instanceof ChatMessage line && line.role() != Role.BROADCASTER) {
      viewerLines++;
    } else if (event instanceof StreamStarted start) {
      controls.streamIs(
          new Controls.StreamInfo(true, start.startedAt(), start.title(), stream.category()));
    } else if (event instanceof StreamEnded) {
      controls.streamIs(new Controls.StreamInfo(false, null, stream.title(), stream.category()));
    }
  }
}
