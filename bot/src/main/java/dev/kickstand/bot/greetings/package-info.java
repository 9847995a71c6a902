/** Thanks for follows, subscriptions, gifts, tips and raids. */
@Internal
package dev.kickstand.bot.greetings;

import dev.kickstand.Internal;
