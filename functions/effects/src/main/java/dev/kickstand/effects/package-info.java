/** The effects function. */
@Internal
package dev.kickstand.effects;

import dev.kickstand.Internal;
