/** Changes to custom commands, as other bots have taught people to type them. */
@Internal
package dev.kickstand.bot.command.edit;

import dev.kickstand.Internal;
