package dev.kickstand.bot.greetings;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Event;
import dev.kickstand.event.Raided;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Permission;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Greets subscriptions, gifts, tips, raids and the start of a stream. */
final class Greeter {
  private static final User ANONYMOUS = new User("", "anonymous", "Anonymous");
  private static final int NAMES_SHOWN = 10;

  /** The latest stream that was announced, and the event that announced it. */
  record Announced(Instant startedAt, String eventId) {}

  private Greeter() {}

  static void register(App app) {
    on(app, Subscribed.class, GreetingType.SUBSCRIPTION, Greeter::subscription);
    on(app, SubscriptionRenewed.class, GreetingType.RENEWAL, Greeter::renewal);
    on(app, SubscriptionsGifted.class, GreetingType.GIFTS, Greeter::gifts);
    on(app, Tipped.class, GreetingType.TIP, Greeter::tip);
    on(app, Raided.class, GreetingType.RAID, Greeter::raid);
    on(app, StreamStarted.class, GreetingType.LIVE, Greeter::live);
  }

  private static <E extends Event> void on(
      App app, Class<E> type, GreetingType greeting, BiConsumer<E, GreetingSender> greet) {
    app.on(
            type,
            "greeting." + greeting.key(),
            GreetingSender.whenOn(greeting),
            (event, channel) ->
                greet.accept(event, new GreetingSender(Variables.of(app), event, channel)))
        .needs(Permission.CHAT);
  }

  private static void subscription(Subscribed event, GreetingSender sender) {
    sender.greet(GreetingType.SUBSCRIPTION, event.subscriber(), Map.of());
  }

  private static void renewal(SubscriptionRenewed event, GreetingSender sender) {
    sender.greet(
        GreetingType.RENEWAL,
        event.subscriber(),
        Map.of("months", Integer.toString(event.months())));
  }

  private static void gifts(SubscriptionsGifted event, GreetingSender sender) {
    int count = event.count();
    List<String> names = event.recipients().stream().limit(NAMES_SHOWN).map(Words::nameOf).toList();
    sender.greet(
        GreetingType.GIFTS,
        requireNonNullElse(event.gifter(), ANONYMOUS),
        Map.of(
            "amount",
            Integer.toString(count),
            "gifts",
            Words.counted(count, "subscription"),
            "names",
            names.isEmpty() ? "the community" : Words.listed(names, count)));
  }

  private static void tip(Tipped event, GreetingSender sender) {
    if (event.amount() >= sender.channel().settings().get(Greetings.SETTING).minTip()) {
      sender.greet(
          GreetingType.TIP,
          requireNonNullElse(event.sender(), ANONYMOUS),
          Map.of(
              "amount", Long.toString(event.amount()),
              "currency", event.currency(),
              "message", event.message()));
    }
  }

  private static void raid(Raided event, GreetingSender sender) {
    sender.greet(
        GreetingType.RAID, event.raider(), Map.of("viewers", Integer.toString(event.viewers())));
  }

  /** A start that is no later than the last one is that stream again, or an older one. */
  private static void live(StreamStarted event, GreetingSender sender) {
    Channel channel = sender.channel();
    Announced latest =
        channel
            .memory()
            .update(
                "announced-stream",
                Announced.class,
                old ->
                    old.filter(last -> !event.startedAt().isAfter(last.startedAt()))
                        .orElse(new Announced(event.startedAt(), event.id())));
    if (latest.eventId().equals(event.id())) {
      // The platform's own listing lags behind the event, so its title is the fresher one.
      sender.greet(
          GreetingType.LIVE,
          channel.owner(),
          event.title().isBlank() ? Map.of() : Map.of("title", event.title()));
    }
  }
}
