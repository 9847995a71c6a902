/** Alerts, chat and a goal, on stream. */
@Internal
package dev.kickstand.bot.overlay;

import dev.kickstand.Internal;
