/** Who besides the streamer may use the dashboard. */
@Internal
package dev.kickstand.dashboard.moderators;

import dev.kickstand.Internal;
