package dev.kickstand.local;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Handler;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Setting;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** Handlers that fail, wait or speak on a word in chat, and count their runs. */
final class Probes {
  static final Setting<Greeting> GREETING =
      new Setting<>("greeting", Greeting.class, new Greeting("hello"));
  private final Map<String, AtomicInteger> runs = new ConcurrentHashMap<>();
  final Set<ChannelId> fixed = ConcurrentHashMap.newKeySet();
  final Semaphore gate = new Semaphore(0);

  record Greeting(String text) {}

  App app() {
    App app = new App();
    on(
            app,
            "guard",
            "echo forbidden",
            (line, channel) -> {
              channel.stopHere();
              channel.say("stopped");
            })
        .evenWhenLate();
    on(app, "first", "flaky", (line, channel) -> channel.say("first"));
    on(
        app,
        "flaky",
        "flaky",
        (line, channel) -> {
          channel.say(
              "count "
                  + channel.memory().update("count", Integer.class, count -> count.orElse(0) + 1));
          if (runs(channel.id(), "flaky") < 3) {
            throw new IOException("not yet");
          }
        });
    on(
        app,
        "poison",
        "poison",
        (line, channel) -> {
          int count = channel.memory().update("count", Integer.class, known -> known.orElse(0) + 1);
          if (!fixed.contains(channel.id())) {
            throw new IllegalStateException("cannot digest this");
          }
          channel.say("digested " + count);
        });
    on(
        app,
        "refused",
        "refused",
        (line, channel) -> {
          throw new ApiException.Refused("POST /x", 400, "no such user");
        });
    on(
        app,
        "stumble",
        "same words",
        (line, channel) -> {
          if (runs(channel.id(), "stumble") == 1) {
            throw new IOException("not yet");
          }
        });
    on(app, "repeat", "same words", (line, channel) -> channel.say(line.text()));
    on(app, "slow", "slow", (line, channel) -> gate.acquire());
    on(app, "echo", "echo ", (line, channel) -> channel.reply(line.text().substring(5)))
        .needs(Permission.CHAT);
    on(
        app,
        "set",
        "set ",
        (line, channel) ->
            channel.settings().update(GREETING, old -> new Greeting(line.text().substring(4))));
    on(
        app,
        "greet",
        "greet",
        (line, channel) -> channel.say(channel.settings().get(GREETING).text()));
    on(app, "wake", "wake", (line, channel) -> channel.requestTick());
    app.on(
        Tick.class,
        "tick",
        (tick, channel) ->
            channel.say("tick live=" + tick.live() + " lines=" + tick.viewerLines()));
    app.on(StreamUpdated.class, "title", (update, channel) -> channel.say(update.title()));
    app.on(
        Platform.KICK,
        "channel.invented",
        "invented",
        (event, channel) -> channel.say(event.origin().payload(Greeting.class).text()));
    return app;
  }

  private Registration<ChatMessage> on(
      App app, String name, String prefix, Handler<ChatMessage> handler) {
    return app.on(
        ChatMessage.class,
        name,
        (line, channel) -> line.text().startsWith(prefix),
        (line, channel) -> {
          runs.computeIfAbsent(channel.id() + name, key -> new AtomicInteger()).incrementAndGet();
          handler.handle(line, channel);
        });
  }

  int runs(ChannelId channel, String handler) {
    return runs.getOrDefault(channel + handler, new AtomicInteger()).get();
  }
}
