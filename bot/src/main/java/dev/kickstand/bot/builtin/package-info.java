/** The commands that every channel starts with. */
@Internal
package dev.kickstand.bot.builtin;

import dev.kickstand.Internal;
