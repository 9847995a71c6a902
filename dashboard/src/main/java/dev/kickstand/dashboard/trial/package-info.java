/** What the bot would do about a message. */
@Internal
package dev.kickstand.dashboard.trial;

import dev.kickstand.Internal;
