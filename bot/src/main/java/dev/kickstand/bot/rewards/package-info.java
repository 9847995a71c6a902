/** Answers to redeemed rewards. */
@Internal
package dev.kickstand.bot.rewards;

import dev.kickstand.Internal;
