package dev.kickstand.event;

/** Someone followed. Following again within the days that events are remembered is a duplicate. */
public record Followed(Origin origin, User follower) implements Event {}
