package dev.kickstand.event;

/** Someone bought their own subscription. Gifts are {@link SubscriptionsGifted}. */
public record Subscribed(Origin origin, User subscriber) implements Event {}
