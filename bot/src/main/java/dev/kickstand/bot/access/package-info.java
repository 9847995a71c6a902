/** Who may do what in a channel's chat. */
@Internal
package dev.kickstand.bot.access;

import dev.kickstand.Internal;
