/** The chat bot, written on the public handler API alone. */
@Internal
package dev.kickstand.bot;

import dev.kickstand.Internal;
