/** Lets moderators set the filters from chat. */
@Internal
package dev.kickstand.bot.moderation.chat;

import dev.kickstand.Internal;
