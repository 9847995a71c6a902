package dev.kickstand.platform;

/** What an account connects as. */
public enum AccountRole {
  STREAMER,
  BOT
}
