package dev.kickstand.bot.overlay;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Overlay;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Whether alerts are muted or held, which {@code !alerts} sets.
 *
 * @param since in milliseconds. A page that hears two channels goes by the later one
 */
public record Playback(boolean muted, boolean paused, long since) {
  private static final String KEY = "kickstand.alerts-playback";
  private static final Playback USUAL = new Playback(false, false, 0);

  public static Playback in(Memory memory) {
    return memory.get(KEY, Playback.class).orElse(USUAL);
  }

  public Object toMessage() {
    return Map.of("type", "playback", "muted", muted, "paused", paused, "since", since);
  }

  static void command(CommandContext call) {
    long now = call.channel().now().toEpochMilli();
    switch (Words.fold(call.argument(0))) {
      case "mute" -> change(call, old -> new Playback(true, old.paused, now), "Alerts are muted.");
      case "unmute" ->
          change(call, old -> new Playback(false, old.paused, now), "Alerts have sound again.");
      case "pause" ->
          change(
              call,
              old -> new Playback(old.muted, true, now),
              "Alerts are paused, and wait their turn.");
      case "resume", "unpause" ->
          change(call, old -> new Playback(false, false, now), "Alerts are playing, with sound.");
      case "skip" -> {
        call.channel().overlay().send(Overlay.View.ALERTS, Map.of("type", "skip"));
        call.reply("Skipped the alert.");
      }
      default -> throw call.usage("mute|unmute|skip|pause|resume");
    }
  }

  private static void change(CommandContext call, UnaryOperator<Playback> change, String answer) {
    Playback now =
        call.channel().memory().update(KEY, Playback.class, old -> change.apply(old.orElse(USUAL)));
    call.channel().overlay().send(Overlay.View.ALERTS, now.toMessage());
    call.reply(answer);
  }
}
