/** The minute's work: ticks for live channels, and draining the spill. */
@Internal
package dev.kickstand.tick;

import dev.kickstand.Internal;
