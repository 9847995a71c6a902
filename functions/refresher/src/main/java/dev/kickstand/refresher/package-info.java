/** The refresher function. */
@Internal
package dev.kickstand.refresher;

import dev.kickstand.Internal;
