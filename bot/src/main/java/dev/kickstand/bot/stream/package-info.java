/** Commands that show and edit the stream. */
@Internal
package dev.kickstand.bot.stream;

import dev.kickstand.Internal;
