/** How long viewers have followed. */
@Internal
package dev.kickstand.bot.follows;

import dev.kickstand.Internal;
