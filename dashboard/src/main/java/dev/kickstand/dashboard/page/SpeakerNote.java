package dev.kickstand.dashboard.page;

import dev.kickstand.Platform;
import dev.kickstand.outbox.SpeakerChoice;
import java.util.Optional;

/** What a streamer is told while the bot cannot post as usual. */
public record SpeakerNote(String headline, String advice, String reason) {
  public static Optional<SpeakerNote> of(SpeakerChoice speaker, Platform platform) {
    return speaker.status().map(status -> of(status, platform.title()));
  }

  private static SpeakerNote of(SpeakerChoice.Status status, String site) {
    String reason = status.reason();
    return switch (status.state()) {
      case POSTING_AS_STREAMER ->
          new SpeakerNote(
              "The bot is posting under your name for now.",
              site
                  + " does not let it post under its own. Kickstand tries that again now and then.",
              reason);
      case SILENT ->
          new SpeakerNote(
              "The bot cannot post.",
              site + " does not let it post under its own name, and you have ruled out yours.",
              reason);
      case BANNED ->
          new SpeakerNote(
              "The bot is banned or timed out in your chat.",
              "It stays silent until that is lifted.",
              reason);
      case SLOW_MODE ->
          new SpeakerNote(
              "Slow mode has been holding the bot's messages back.",
              "Make the bot a moderator, and it need not wait.",
              reason);
    };
  }
}
