/** Reads text as it looks to people, not as it is encoded. */
@Internal
package dev.kickstand.bot.moderation.text;

import dev.kickstand.Internal;
