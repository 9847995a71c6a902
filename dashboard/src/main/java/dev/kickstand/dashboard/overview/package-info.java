/** How a channel is doing. */
@Internal
package dev.kickstand.dashboard.overview;

import dev.kickstand.Internal;
