/** What the bot would do about a message. */
@Internal
package dev.kickstand.dashboard.dryrun;

import dev.kickstand.Internal;
