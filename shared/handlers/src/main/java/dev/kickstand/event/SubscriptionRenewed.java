package dev.kickstand.event;

/** A subscriber renewed, and has now been one for so many months. */
public record SubscriptionRenewed(Origin origin, User subscriber, int months) implements Event {}
