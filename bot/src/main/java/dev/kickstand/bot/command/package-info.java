/** Finds the command that a chat line calls, and runs it. Start from {@code Commands}. */
@Internal
package dev.kickstand.bot.command;

import dev.kickstand.Internal;
