/** Structured logs and metrics. */
@Internal
package dev.kickstand.log;

import dev.kickstand.Internal;
