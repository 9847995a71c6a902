package dev.kickstand.testkit;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.handler.Permission;
import dev.kickstand.kick.KickClient;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a test channel keeps from one event to the next. */
final class World {
  final ChannelId id;
  final User owner = new User("1001", "streamer", "Streamer");
  final Set<Permission> granted = EnumSet.allOf(Permission.class);
  final Set<String> scopes = new HashSet<>();
  final JsonSettings settings = new JsonSettings();
  final Map<String, JsonMemory.Value> memory = new HashMap<>();
  final Map<String, Instant> penalized = new HashMap<>();
  final TestControls controls;
  Instant now = Instant.parse("2026-01-01T12:00:00Z");
  @Nullable KickClient kick;
  @Nullable TwitchClient twitch;
  @Nullable URI commandsPage;
  long viewerLines;
  boolean tickRequested;

  World(Platform platform) {
    id = new ChannelId(platform, owner.id());
    controls = new TestControls();
    controls.know(owner);
  }
}
