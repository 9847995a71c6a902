/** A strict stand-in for Twitch: its OAuth host, Helix and EventSub. */
@Internal
package dev.kickstand.simulator.twitch;

import dev.kickstand.Internal;
