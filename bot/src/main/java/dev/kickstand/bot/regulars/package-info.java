/** Managing a channel's regulars in chat. */
@Internal
package dev.kickstand.bot.regulars;

import dev.kickstand.Internal;
