/** Where the WebSocket clients of {@code dev --live} connect. */
@Internal
package dev.kickstand.local.socket;

import dev.kickstand.Internal;
