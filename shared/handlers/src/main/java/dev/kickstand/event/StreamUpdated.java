package dev.kickstand.event;

/** The title and category as they now stand. Either may be empty. */
public record StreamUpdated(Origin origin, String title, String category) implements Event {}
