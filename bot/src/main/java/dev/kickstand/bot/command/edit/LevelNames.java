package dev.kickstand.bot.command.edit;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Levels as Nightbot names them and as StreamElements numbers them. */
public final class LevelNames {
  /** A number between two levels takes the higher, so no command opens to more people. */
  private static final NavigableMap<Integer, Level> UP_TO =
      Collections.unmodifiableNavigableMap(
          new TreeMap<>(
              Map.of(
                  100,
                  Level.EVERYONE,
                  250,
                  Level.SUBSCRIBER,
                  300,
                  Level.REGULAR,
                  400,
                  Level.VIP,
                  500,
                  Level.MODERATOR,
                  Integer.MAX_VALUE,
                  Level.BROADCASTER)));

  private LevelNames() {}

  public static Level parse(String typed) {
    return find(typed)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The level '%s' is not everyone, subscriber, regular, vip, moderator or broadcaster."
                        .formatted(Words.shortened(typed, 40))));
  }

  public static Optional<Level> find(String typed) {
    String name = Words.fold(typed);
    if (name.matches("\\d{1,9}")) {
      return Optional.of(requireNonNull(UP_TO.ceilingEntry(Integer.parseInt(name))).getValue());
    }
    return Optional.ofNullable(
        switch (name.replaceFirst("s$", "")) {
          case "everyone", "all", "viewer", "anyone" -> Level.EVERYONE;
          case "subscriber", "sub" -> Level.SUBSCRIBER;
          case "regular", "reg" -> Level.REGULAR;
          case "vip", "twitch_vip", "soop_vip", "twitch vip" -> Level.VIP;
          case "moderator", "mod" -> Level.MODERATOR;
          case "broadcaster", "owner", "streamer", "admin", "caster", "editor", "super moderator" ->
              Level.BROADCASTER;
          default -> null;
        });
  }
}
