/** Checks on the bot's settings, made before a value is stored and never when it is read. */
@Internal
package dev.kickstand.bot.settings;

import dev.kickstand.Internal;
