/** Carries chat from one channel into another. */
@Internal
package dev.kickstand.relay;

import dev.kickstand.Internal;
