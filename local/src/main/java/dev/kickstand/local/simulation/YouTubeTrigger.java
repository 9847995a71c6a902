package dev.kickstand.local.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.youtube.Broadcast;
import dev.kickstand.simulator.youtube.YouTubeSimulator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code trigger} asks of the simulated YouTube. */
public record YouTubeTrigger(String event, String handle, String user, @Nullable String text) {

  /** Returns what happened, in a sentence. */
  public String simulate(YouTubeSimulator youTube) {
    if (!List.of("online", "chat", "offline").contains(event)) {
      throw new CommandException(
          "the simulated YouTube has online, chat and offline, not '" + event + "'");
    }
    Broadcast stream = youTube.live(handle);
    String video = "video " + stream.videoId() + " of " + handle;
    if (event.equals("offline")) {
      stream.end();
      return "Ended " + video + ".";
    }
    if (event.equals("chat")) {
      stream.say(user, requireNonNullElse(text, "hello"));
      return "Written in the chat of " + video + "; ./kickstand run ticker reads it now.";
    }
    return "On air: " + video + ".";
  }
}
