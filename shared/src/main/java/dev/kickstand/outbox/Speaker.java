package dev.kickstand.outbox;

import dev.kickstand.handler.Setting;

/** Who the bot posts as in one channel. */
public record Speaker(boolean streamer) {
  public static final Setting<Speaker> SETTING =
      new Setting<>("speaker", Speaker.class, new Speaker(false));
}
