/** Deletes, timeouts and bans: stored when they are decided, and carried out side by side. */
@Internal
package dev.kickstand.effect;

import dev.kickstand.Internal;
