/** The way in: from a webhook request to the events queue. */
@Internal
package dev.kickstand.ingest;

import dev.kickstand.Internal;
