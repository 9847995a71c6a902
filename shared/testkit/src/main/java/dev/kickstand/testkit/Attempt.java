package dev.kickstand.testkit;

import static java.util.Objects.requireNonNull;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.User;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Effects;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Settings;
import dev.kickstand.kick.KickClient;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The channel as one run of one handler sees it. */
final class Attempt implements Channel {
  private final World world;
  private final Progress progress;
  private final Recorder recorder;
  private final boolean late;
  private final Memory memory;
  private final Map<Action, Integer> effects = new HashMap<>();
  private int lines;

  Attempt(World world, Progress progress, Recorder recorder, boolean late) {
    this.world = world;
    this.progress = progress;
    this.recorder = recorder;
    this.late = late;
    this.memory = new JsonMemory(world, progress, recorder);
  }

  @Override
  public ChannelId id() {
    return world.id;
  }

  @Override
  public User owner() {
    return world.owner;
  }

  @Override
  public Instant now() {
    return world.now;
  }

  @Override
  public void say(String text) {
    if (goesOut(text)) {
      recorder.said.add(text);
    }
  }

  @Override
  public void reply(String text) {
    if (goesOut(text)) {
      recorder.said.add(text);
      recorder.replies.add(text);
    }
  }

  @Override
  public boolean isLate() {
    return late;
  }

  /** An effect's reply, which is not among the handler's own lines. */
  void confirm(String text) {
    if (maySay(text)) {
      recorder.said.add(text);
      recorder.replies.add(text);
    }
  }

  private boolean maySay(String text) {
    return !late && !text.isBlank() && can(Permission.CHAT);
  }

  private boolean goesOut(String text) {
    if (!maySay(text) || ++lines <= progress.lines) {
      return false;
    }
    progress.lines = lines;
    return true;
  }

  @Override
  public boolean can(Permission permission) {
    return world.granted.contains(permission);
  }

  @Override
  public boolean hasScope(String scope) {
    return world.scopes.contains(scope);
  }

  @Override
  public Controls controls() {
    return new RecordingControls(world, recorder);
  }

  @Override
  public Effects effects() {
    return new RecordingEffects(this, world, recorder, this::isNew, "");
  }

  private boolean isNew(Action effect) {
    int turn = effects.merge(effect, 1, Integer::sum);
    boolean fresh = turn > progress.effects.getOrDefault(effect, 0);
    progress.effects.merge(effect, turn, Math::max);
    return fresh;
  }

  @Override
  public KickClient kick() {
    if (world.id.platform() != Platform.KICK) {
      return Channel.super.kick();
    }
    return requireNonNull(world.kick, "give the test channel a client with useKick");
  }

  @Override
  public TwitchClient twitch() {
    if (world.id.platform() != Platform.TWITCH) {
      return Channel.super.twitch();
    }
    return requireNonNull(world.twitch, "give the test channel a client with useTwitch");
  }

  @Override
  public Optional<URI> commandsPage() {
    return Optional.ofNullable(world.commandsPage);
  }

  @Override
  public Settings settings() {
    return world.settings;
  }

  @Override
  public Memory memory() {
    return memory;
  }

  @Override
  public void stopHere() {
    progress.stopped = true;
    recorder.stopped = true;
  }

  @Override
  public void requestTick() {
    world.tickRequested = true;
    recorder.tickRequested = true;
  }

  @Override
  public void note(String action, Map<String, String> details) {
    recorder.notes.add(new Outcome.Note(action, Map.copyOf(details)));
  }
}
