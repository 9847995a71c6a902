/** Running the handlers on queued events, each once. */
@Internal
package dev.kickstand.process;

import dev.kickstand.Internal;
