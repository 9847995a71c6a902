/** Reads Twitch channels that have not connected, over IRC on a WebSocket, for relays. */
@Internal
package dev.kickstand.local.irc;

import dev.kickstand.Internal;
