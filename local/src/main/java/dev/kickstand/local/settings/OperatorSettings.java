package dev.kickstand.local.settings;

import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.ingest.TimeWindow;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.Shell;
import dev.kickstand.local.eventsub.TwitchSockets;
import dev.kickstand.local.irc.TwitchIrc;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.youtube.YouTubeSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Gathers the settings that the operator gave on this machine. */
public record OperatorSettings(Shell shell) {
  /** Those that say who may connect, and hold for simulated platforms as well as real ones. */
  public static final List<String> POLICY =
      List.of(
          "ALLOWED_CHANNELS",
          "DENIED_CHANNELS",
          "WATCHED_CHANNELS",
          "KICK_BOT_ACCOUNT",
          "TWITCH_BOT_ACCOUNT",
          "PRIVATE_ORIGINS",
          "TWITCH_SECRET_LABELS",
          "WEBHOOK_MAX_AGE_SECONDS",
          "YOUTUBE_DAILY_UNITS");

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
          "TWITCH_IRC_URL",
          "YOUTUBE_API_KEY",
          "YOUTUBE_API_URL",
          "PUBLIC_URL");

  public static final List<String> NAMES =
      Stream.concat(PLATFORMS.stream(), POLICY.stream()).toList();

  /** The .env of the current folder, or else the project's. */
  public Optional<Path> file() {
    return Stream.of(shell.folder(), shell.home())
        .map(folder -> folder.resolve(".env"))
        .filter(Files::exists)
        .findFirst();
  }

  /** The file's settings, with the environment's over them. Misspelt names are among them. */
  public Map<String, String> gather() {
    Map<String, String> settings = new TreeMap<>(file().map(DotEnv::read).orElse(Map.of()));
    shell
        .variables()
        .forEach(
            (name, value) -> {
              if (!value.isBlank() && SettingNames.meantBy(name).isPresent()) {
                settings.put(name, value);
              }
            });
    return settings;
  }

  public Map<String, String> policyFromEnvironment() {
    Map<String, String> settings = new TreeMap<>(shell.variables());
    settings.keySet().retainAll(POLICY);
    return settings;
  }

  /** Reads every setting once, without a call, and names each that is missing or malformed. */
  public static List<String> mistakes(Map<String, String> settings) {
    Platforms platforms = OfflineWiring.platforms(settings);
    Config config = Config.of(settings);
    AccessPolicy accessPolicy = new AccessPolicy(config);
    List<Runnable> readings = new ArrayList<>();
    platforms.known().forEach(platform -> readings.add(() -> platforms.isOn(platform)));
    readings.add(accessPolicy::allowed);
    readings.add(accessPolicy::denied);
    readings.add(accessPolicy::watched);
    Arrays.stream(Platform.values())
        .forEach(platform -> readings.add(() -> accessPolicy.botAccount(platform)));
    readings.add(new TimeWindow(config, Clock.systemUTC(), platforms.context().log())::width);
    readings.add(() -> config.origins("PRIVATE_ORIGINS"));
    readings.add(() -> TwitchSockets.address(config));
    readings.add(() -> TwitchIrc.address(config));
    readings.add(new YouTubeSettings(config)::check);
    NAMES.stream()
        .filter(name -> name.matches("PUBLIC_URL|.*_(API|OAUTH)_URL"))
        .forEach(name -> readings.add(() -> config.origin(name)));
    return readings.stream().flatMap(reading -> failure(reading).stream()).distinct().toList();
  }

  /**
   * The platforms that are on.
   *
   * @throws CommandException naming each setting that is missing or malformed
   */
  public static List<Platform> check(Map<String, String> settings) {
    List<String> mistakes = mistakes(settings);
    if (!mistakes.isEmpty()) {
      throw new CommandException(String.join("; ", mistakes));
    }
    return OfflineWiring.platforms(settings).on();
  }

  /**
   * Refuses a misspelt name, whose setting would otherwise be left unset without a word.
   *
   * @throws CommandException naming the first
   */
  public static void checkNames(Map<String, String> settings) {
    for (String name : SettingNames.unknownIn(settings)) {
      Optional<String> meant = SettingNames.meantBy(name);
      if (meant.isPresent()) {
        throw new CommandException(name + " is not a setting; it looks like " + meant.get());
      }
    }
  }

  private static Optional<String> failure(Runnable reading) {
    try {
      reading.run();
      return Optional.empty();
    } catch (ConfigException e) {
      return Optional.of(Log.describe(e));
    }
  }
}
