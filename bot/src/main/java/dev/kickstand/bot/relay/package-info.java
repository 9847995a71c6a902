/** What the bot decides about relayed chat. */
@Internal
package dev.kickstand.bot.relay;

import dev.kickstand.Internal;
