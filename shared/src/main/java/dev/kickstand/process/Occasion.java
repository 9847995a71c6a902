package dev.kickstand.process;

import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.Event;
import dev.kickstand.handler.Settings;
import dev.kickstand.log.Log;
import org.jspecify.annotations.Nullable;

/**
 * One event in its channel.
 *
 * @param late whether it is chat too old to answer
 * @param replay null unless it was parked before
 */
record Occasion(
    Event event,
    ChannelRecord channel,
    Settings settings,
    boolean late,
    @Nullable String replay,
    Log log) {}
