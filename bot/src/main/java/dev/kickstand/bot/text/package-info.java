/** Chat text as people type it and as the bot writes it. */
@Internal
package dev.kickstand.bot.text;

import dev.kickstand.Internal;
