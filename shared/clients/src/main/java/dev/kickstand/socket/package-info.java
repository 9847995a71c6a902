/** What the WebSocket clients share: a connection, its threads and its reconnecting. */
@Internal
package dev.kickstand.socket;

import dev.kickstand.Internal;
