/** The ticker function. */
@Internal
package dev.kickstand.ticker;

import dev.kickstand.Internal;
