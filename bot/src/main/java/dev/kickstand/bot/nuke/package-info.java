/** Removing the last minutes' messages that have a phrase. */
@NullMarked
package dev.kickstand.bot.nuke;

import org.jspecify.annotations.NullMarked;
