/** The simulated Kick. */
@Internal
package dev.kickstand.simulator.kick;

import dev.kickstand.Internal;
