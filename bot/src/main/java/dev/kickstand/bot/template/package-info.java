/** Messages with variables, written as Nightbot and StreamElements write them. */
@Internal
package dev.kickstand.bot.template;

import dev.kickstand.Internal;
