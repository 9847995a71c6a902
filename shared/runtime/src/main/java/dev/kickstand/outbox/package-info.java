/** The way out: from a handler's words to the platform's chat. */
@Internal
package dev.kickstand.outbox;

import dev.kickstand.Internal;
