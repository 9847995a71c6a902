/** The simulators, as a local stack starts and drives them. */
@Internal
package dev.kickstand.local.simulation;

import dev.kickstand.Internal;
