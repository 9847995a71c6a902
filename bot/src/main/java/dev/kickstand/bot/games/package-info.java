/** Small talk: dice, fortunes and hugs. */
@Internal
package dev.kickstand.bot.games;

import dev.kickstand.Internal;
