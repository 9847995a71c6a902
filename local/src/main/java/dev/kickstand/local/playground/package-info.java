/** A page on which a newcomer plays the viewers of the simulated channels. */
@Internal
package dev.kickstand.local.playground;

import dev.kickstand.Internal;
