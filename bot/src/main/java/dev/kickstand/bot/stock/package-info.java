/** What the stock features have in common. */
@Internal
package dev.kickstand.bot.stock;

import dev.kickstand.Internal;
