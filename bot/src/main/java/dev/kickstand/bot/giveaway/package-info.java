/** Giveaways, which viewers enter in chat. */
@Internal
package dev.kickstand.bot.giveaway;

import dev.kickstand.Internal;
