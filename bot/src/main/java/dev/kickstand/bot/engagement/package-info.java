/** What the bot says unasked: greetings, timers and answers to rewards. */
@Internal
package dev.kickstand.bot.engagement;

import dev.kickstand.Internal;
