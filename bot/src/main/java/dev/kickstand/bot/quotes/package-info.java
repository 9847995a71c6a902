/** Things that were said, which chat can call up again. */
@Internal
package dev.kickstand.bot.quotes;

import dev.kickstand.Internal;
