/** The stack's channels, and all that is stored for each. */
@Internal
package dev.kickstand.channel;

import dev.kickstand.Internal;
