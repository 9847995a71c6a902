/** Twitch behind the platform seam. */
@Internal
package dev.kickstand.twitch.connector;

import dev.kickstand.Internal;
