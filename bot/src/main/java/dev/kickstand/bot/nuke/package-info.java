/** Removing the last minutes' messages that have a phrase. */
@Internal
package dev.kickstand.bot.nuke;

import dev.kickstand.Internal;
