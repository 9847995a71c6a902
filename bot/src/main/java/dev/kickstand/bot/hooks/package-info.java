/** Sends events to the channel's outgoing webhooks. */
@Internal
package dev.kickstand.bot.hooks;

import dev.kickstand.Internal;
