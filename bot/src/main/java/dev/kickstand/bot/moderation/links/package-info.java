/** Finds links in chat, and knows which a channel allows. */
@Internal
package dev.kickstand.bot.moderation.links;

import dev.kickstand.Internal;
