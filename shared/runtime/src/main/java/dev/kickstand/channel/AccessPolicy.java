package dev.kickstand.channel;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.event.User;
import dev.kickstand.platform.AccountRole;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operator's settings on who may connect, who is kept out, and who is watched. */
public record AccessPolicy(Config config) {
  private static final String ALLOWED = "ALLOWED_CHANNELS";
  public static final String DENIED = "DENIED_CHANNELS";
  private static final String WATCHED = "WATCHED_CHANNELS";
  private static final String EVERYONE = "*";

  public boolean allows(Platform platform, AccountRole role, User account) {
    return !denies(platform, account)
        && switch (role) {
          case STREAMER ->
              allowed().stream().anyMatch(name -> name.names(platform, account)) || openToAll();
          case BOT ->
              botAccount(platform).filter(name -> name.names(platform, account)).isPresent();
        };
  }

  public boolean denies(ChannelRecord channel) {
    return denies(channel.id().platform(), channel.owner());
  }

  /**
   * Passes over a malformed entry, which must not stop every channel's events. {@link #check} names
   * it.
   */
  public boolean denies(Platform platform, User account) {
    return entries(DENIED)
        .anyMatch(
            entry ->
                entry.equals(EVERYONE)
                    || ChannelName.parse(entry, null)
                        .filter(name -> name.names(platform, account))
                        .isPresent());
  }

  /** The setting that decides whether an account may connect in this role. */
  public static String setting(Platform platform, AccountRole role) {
    return role == AccountRole.BOT ? platform.name() + "_BOT_ACCOUNT" : ALLOWED;
  }

  public boolean openToAll() {
    return entries(ALLOWED).anyMatch(EVERYONE::equals);
  }

  public List<ChannelName> allowed() {
    return names(ALLOWED);
  }

  public List<ChannelName> denied() {
    return names(DENIED);
  }

  /** Only Kick lets an app subscribe to a channel without its owner's consent. */
  public List<ChannelName> watched() {
    return entries(WATCHED).map(entry -> name(WATCHED, entry, Platform.KICK)).distinct().toList();
  }

  public Optional<ChannelName> botAccount(Platform platform) {
    String setting = setting(platform, AccountRole.BOT);
    return config.find(setting).map(entry -> name(setting, entry, platform));
  }

  /** Reads each of these settings, so that a malformed one is named before it is needed. */
  public void check() {
    allowed();
    denied();
    watched();
    Arrays.stream(Platform.values()).forEach(this::botAccount);
  }

  private List<ChannelName> names(String setting) {
    return entries(setting)
        .filter(entry -> !entry.equals(EVERYONE))
        .map(entry -> name(setting, entry, null))
        .toList();
  }

  private Stream<String> entries(String setting) {
    return config.find(setting).stream()
        .map(list -> list.replaceAll("\\h", " ").replaceAll("\\s*:\\s*", ":"))
        .flatMap(list -> Arrays.stream(list.split("[,;\\s]+")))
        .filter(entry -> !entry.isEmpty());
  }

  private static ChannelName name(String setting, String entry, @Nullable Platform only) {
    String example =
        only == null
            ? "kick:some-slug, kick:1001 or twitch:login"
            : only.key() + ":some_name or " + only.key() + ":1001";
    return ChannelName.parse(entry, only)
        .filter(name -> only == null || name.platform() == only)
        .orElseThrow(
            () ->
                new ConfigException(
                    setting + " holds '" + entry + "', which is not like " + example));
  }
}
