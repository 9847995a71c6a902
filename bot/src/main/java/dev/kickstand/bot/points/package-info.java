/** Points and watch time. */
@Internal
package dev.kickstand.bot.points;

import dev.kickstand.Internal;
