/** Messages that the bot says without being asked. */
@Internal
package dev.kickstand.bot.announce;

import dev.kickstand.Internal;
