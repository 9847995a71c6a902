package dev.kickstand.outbox;

import dev.kickstand.handler.Setting;

/**
 * Who the streamer wants the bot to post as.
 *
 * @param botOnly whether it must stay silent rather than fall back to the streamer's name
 */
public record Speaker(boolean streamer, boolean botOnly) {
  public static final Setting<Speaker> SETTING =
      new Setting<>("speaker", Speaker.class, new Speaker(false, false));
}
