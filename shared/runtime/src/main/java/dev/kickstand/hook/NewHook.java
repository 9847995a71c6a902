package dev.kickstand.hook;

import dev.kickstand.event.Event;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.Hook;
import dev.kickstand.http.Limits;
import dev.kickstand.sandbox.call.PublicAddresses;
import dev.kickstand.sandbox.call.WebAddress;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A hook as it was typed.
 *
 * @param events none for the format's default
 */
public record NewHook(String url, Hook.Format format, List<String> events, String role) {
  private static final String GO_LIVE = StreamStarted.class.getSimpleName();

  /** The names that a hook of this format can ask for. */
  public static List<String> eventsOf(Hook.Format format) {
    return format == Hook.Format.DISCORD
        ? List.of(GO_LIVE, Hook.MODERATION)
        : Stream.of(Event.class.getPermittedSubclasses())
            .filter(type -> type != Tick.class)
            .map(Class::getSimpleName)
            .toList();
  }

  /** A message for each wrong field. None repeats the address. */
  Map<String, String> problems(List<URI> privateOrigins) {
    Map<String, String> problems = new LinkedHashMap<>();
    Optional<WebAddress> address = WebAddress.parse(url);
    if (address.isEmpty()) {
      problems.put("url", "must be an http or https address, without a user name in it");
    } else if (!address.get().isAmong(privateOrigins)
        && PublicAddresses.excludeOutright(address.get().uri().getHost())) {
      problems.put(
          "url",
          "must be a public address, unless the operator names its origin in PRIVATE_ORIGINS");
    }
    events.stream()
        .filter(name -> known(name).isEmpty())
        .findFirst()
        .ifPresent(
            name ->
                problems.put(
                    "events",
                    "has '"
                        + Limits.cut(name, 40)
                        + "', which is none of "
                        + String.join(", ", eventsOf(format))));
    if (!role.isEmpty() && (format != Hook.Format.DISCORD || !role.matches("\\d{1,20}"))) {
      problems.put("role", "must be the id of a Discord role, which is a long number");
    }
    return problems;
  }

  Hook withId(String id) {
    List<String> usual = format == Hook.Format.DISCORD ? List.of(GO_LIVE) : eventsOf(format);
    return new Hook(
        id,
        format,
        Set.copyOf(
            events.isEmpty()
                ? usual
                : events.stream().flatMap(name -> known(name).stream()).toList()),
        role);
  }

  private Optional<String> known(String name) {
    return eventsOf(format).stream().filter(name.strip()::equalsIgnoreCase).findFirst();
  }

  @Override
  public String toString() {
    return "a new hook";
  }
}
