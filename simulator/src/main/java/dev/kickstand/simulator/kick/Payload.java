package dev.kickstand.simulator.kick;

import dev.kickstand.ChannelId;

/** An event, ready to be signed. */
record Payload(ChannelId channel, String type, String body) {}
