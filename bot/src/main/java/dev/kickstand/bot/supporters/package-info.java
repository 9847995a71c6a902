/** Who followed, subscribed and tipped last. */
@Internal
package dev.kickstand.bot.supporters;

import dev.kickstand.Internal;
