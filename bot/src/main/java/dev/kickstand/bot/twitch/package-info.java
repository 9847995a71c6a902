/** The built-in commands that only Twitch has the means for. */
@Internal
package dev.kickstand.bot.twitch;

import dev.kickstand.Internal;
