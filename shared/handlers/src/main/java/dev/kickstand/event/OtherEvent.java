package dev.kickstand.event;

/** An event with no common form, or of a type unknown to this release. Read its origin. */
public record OtherEvent(Origin origin) implements Event {}
