/** Signing out, linking, the bot's name, and disconnecting. */
@Internal
package dev.kickstand.dashboard.account;

import dev.kickstand.Internal;
