/** The editor of chat relays. */
@Internal
package dev.kickstand.dashboard.relay;

import dev.kickstand.Internal;
