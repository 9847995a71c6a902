package dev.kickstand.outbox;

import dev.kickstand.handler.Setting;

/**
 * Who the streamer wants the bot to post as.
 *
 * @param botOnly whether it must stay silent rather than fall back to the streamer's name
 */
public record SpeakerPreference(boolean streamer, boolean botOnly) {
  public static final Setting<SpeakerPreference> SETTING =
      new Setting<>("speaker", SpeakerPreference.class, new SpeakerPreference(false, false));
}
