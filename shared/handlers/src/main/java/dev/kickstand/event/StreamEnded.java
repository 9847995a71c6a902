package dev.kickstand.event;

/** The channel went offline. Platforms lose events, so there may have been no start. */
public record StreamEnded(Origin origin) implements Event {}
