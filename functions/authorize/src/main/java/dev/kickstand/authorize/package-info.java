/** The authorize function. */
@Internal
package dev.kickstand.authorize;

import dev.kickstand.Internal;
