/** Bans and timeouts, ordered in chat. */
@Internal
package dev.kickstand.bot.bans;

import dev.kickstand.Internal;
