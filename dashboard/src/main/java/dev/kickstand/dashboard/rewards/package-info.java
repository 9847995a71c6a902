/** A channel's rewards on its platform, and the bot's rule for each. */
@Internal
package dev.kickstand.dashboard.rewards;

import dev.kickstand.Internal;
