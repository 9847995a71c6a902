package dev.kickstand.local.settings;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.local.Home;
import dev.kickstand.stack.Services;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers the settings that the operator gave on this machine. */
public final class OperatorSettings {
  /** Those that say who may connect, and hold for simulated platforms as well as real ones. */
  public static final List<String> POLICY =
      List.of(
          "ALLOWED_CHANNELS",
          "WATCHED_CHANNELS",
          "KICK_BOT_ACCOUNT",
          "TWITCH_BOT_ACCOUNT",
          "TWITCH_SECRET_LABELS",
          "WEBHOOK_MAX_AGE_SECONDS");

  private static final List<String> PLATFORMS =
      List.of(
          "KICK_CLIENT_ID",
          "KICK_CLIENT_SECRET",
          "KICK_API_URL",
          "KICK_OAUTH_URL",
          "TWITCH_CLIENT_ID",
          "TWITCH_CLIENT_SECRET",
          "TWITCH_API_URL",
          "TWITCH_OAUTH_URL",
          "TWITCH_EVENTSUB_URL",
          "YOUTUBE_API_KEY",
          "YOUTUBE_API_URL",
          "PUBLIC_URL");

  public static final List<String> NAMES =
      Stream.concat(PLATFORMS.stream(), POLICY.stream()).toList();

  private OperatorSettings() {}

  /** The .env of the current folder, or else the project's. */
  public static Optional<Path> file() {
    return Stream.of(Path.of(".env"), Home.path().resolve(".env"))
        .filter(Files::exists)
        .findFirst();
  }

  /** The file's settings, with the environment's over them. */
  public static Map<String, String> gather() {
    Map<String, String> settings = new TreeMap<>(file().map(DotEnv::read).orElse(Map.of()));
    settings.putAll(fromEnvironment(NAMES));
    return settings;
  }

  public static Map<String, String> fromEnvironment(List<String> names) {
    Map<String, String> settings = new TreeMap<>(System.getenv());
    settings.keySet().retainAll(names);
    return settings;
  }

  /**
   * Reads every setting once, without a call, and returns the platforms that are on.
   *
   * @throws ConfigException naming the first that is missing or malformed
   */
  public static List<Platform> check(Map<String, String> settings) {
    Map<String, String> own = new HashMap<>(settings);
    own.keySet().retainAll(NAMES);
    Services services =
        new dev.kickstand.stack.Stack(own, Clock.systemUTC(), line -> {}).services(Deadline.none());
    services.admission().check();
    services.timeWindow().width();
    Config.of(own).origin("PUBLIC_URL");
    return services.platforms().known().stream().filter(services.platforms()::isOn).toList();
  }
}
