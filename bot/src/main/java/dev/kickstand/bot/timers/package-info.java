/** Messages that repeat while the channel is live. */
@Internal
package dev.kickstand.bot.timers;

import dev.kickstand.Internal;
