package dev.kickstand.event;

/**
 * Comes once a minute while the channel is live, and once after a handler has asked for it.
 *
 * @param viewerLines a running total of chat lines, without the bot's and the streamer's
 */
public record Tick(Origin origin, boolean live, long viewerLines) implements Event {}
