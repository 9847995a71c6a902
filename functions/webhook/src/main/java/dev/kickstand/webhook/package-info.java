/** The webhook function. */
@Internal
package dev.kickstand.webhook;

import dev.kickstand.Internal;
