/** Keeps a channel's chat to its rules. */
@Internal
package dev.kickstand.bot.moderation;

import dev.kickstand.Internal;
