/** The feature that runs chat commands, and lets moderators manage them. */
@Internal
package dev.kickstand.bot.command.manage;

import dev.kickstand.Internal;
