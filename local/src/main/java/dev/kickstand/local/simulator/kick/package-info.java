/** The simulated Kick. */
@Internal
package dev.kickstand.local.simulator.kick;

import dev.kickstand.Internal;
