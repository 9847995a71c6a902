/** Moves a channel's commands in from other bots, and all its settings out and back in. */
@Internal
package dev.kickstand.bot.transfer;

import dev.kickstand.Internal;
