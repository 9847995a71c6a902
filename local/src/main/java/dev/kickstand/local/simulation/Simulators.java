package dev.kickstand.local.simulation;

import dev.kickstand.Platform;
import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.simulator.youtube.YouTubeSimulator;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A simulator for each platform. */
public final class Simulators implements AutoCloseable {
  private final List<Simulator> all;
  private final YouTubeSimulator youTube;

  /** With a folder, their accounts, tokens and subscriptions outlast a restart. */
  public Simulators(Clock clock, @Nullable Path folder) {
    youTube = new YouTubeSimulator(clock);
    all =
        List.of(
            new KickSimulator(clock, folder == null ? null : folder.resolve("simulated-kick.json")),
            new TwitchSimulator(
                clock, folder == null ? null : folder.resolve("simulated-twitch.json")));
  }

  public List<Simulator> all() {
    return all;
  }

  /** Apart from the others, since nobody signs in there and it delivers nothing. */
  public YouTubeSimulator youTube() {
    return youTube;
  }

  public Simulator of(Platform platform) {
    return all.stream()
        .filter(simulator -> simulator.platform() == platform)
        .findFirst()
        .orElseThrow(() -> new CommandException("there is no simulator of " + platform.title()));
  }

  /** The credentials and origins that point a stack at them. */
  public Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>(youTube.settings());
    all.forEach(simulator -> settings.putAll(simulator.settings()));
    return settings;
  }

  @Override
  public void close() {
    all.forEach(Simulator::close);
    youTube.close();
  }
}
