package dev.kickstand.dashboard.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.dashboard.page.Tone;
import dev.kickstand.http.Params;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The relays into and out of a channel. */
public record RelayPages(Relays relays, SourceChoices sources) {
  static final String PATH = "relays";

  /** What the list shows. */
  public record View(List<Entry> entries) {}

  /**
   * A relay in the list.
   *
   * @param id the query that names it
   * @param editable false for one into someone else's channel, which can only be ended
   * @param approvable whether it waits for this streamer to allow it
   */
  public record Entry(RelayStatus status, Params id, boolean editable, boolean approvable) {
    public Tone tone() {
      return switch (status.health().state()) {
        case RELAYING -> Tone.GOOD;
        case WAITING -> Tone.QUIET;
        case BLOCKED -> Tone.BAD;
      };
    }

    public String state() {
      return TextFormat.capital(status.health().state().name().toLowerCase(Locale.ROOT));
    }
  }

  public void addTo(Routes routes) {
    routes.get(PATH, context -> context.show(200, "relays.jte", new View(entries(context))));
    routes.get(PATH + "/edit", context -> new RelayForm(relays, sources, context).open());
    routes.post(PATH + "/edit", context -> new RelayForm(relays, sources, context).submit());
  }

  /** The channels for which the signed-in person can agree to a relay. */
  public static Predicate<ChannelId> ownedBy(PageContext context) {
    return channel ->
        context.session().channels().stream().anyMatch(own -> own.id().equals(channel));
  }

  static Params idOf(Relay relay) {
    return Params.of("source", relay.from()).and("target", relay.to());
  }

  private List<Entry> entries(PageContext context) {
    return relays.of(context.id()).stream()
        .map(
            status ->
                new Entry(
                    status,
                    idOf(status.relay()),
                    ownedBy(context).test(status.relay().to()),
                    status.relay().unapproved()
                        && status.relay().from() instanceof RelaySource.Chat source
                        && ownedBy(context).test(source.channel())))
        .toList();
  }
}
