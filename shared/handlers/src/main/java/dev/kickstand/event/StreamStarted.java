package dev.kickstand.event;

import java.time.Instant;

/** The channel went live. The title is empty where the platform sends none. */
public record StreamStarted(Origin origin, Instant startedAt, String title) implements Event {}
