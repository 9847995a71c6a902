/** What a stack holds, read from its own tables and queues. */
@Internal
package dev.kickstand.local.status;

import dev.kickstand.Internal;
