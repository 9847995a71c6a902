/** What the WebSocket connections of {@code dev --live} share. */
@Internal
package dev.kickstand.local.socket;

import dev.kickstand.Internal;
