/** Strict stand-ins for the platforms, which can be told to misbehave. */
@Internal
package dev.kickstand.simulator;

import dev.kickstand.Internal;
