/** Twitch's events over WebSocket, for a stack on a machine that Twitch cannot reach. */
@Internal
package dev.kickstand.local.eventsub;

import dev.kickstand.Internal;
