package dev.kickstand.event;

/** Another channel raided this one. Kick has no such event. */
public record Raided(Origin origin, User raider, int viewers) implements Event {}
