/** A channel's banned words: the list, the files that it comes from, and the matcher. */
@Internal
package dev.kickstand.bot.moderation.words;

import dev.kickstand.Internal;
