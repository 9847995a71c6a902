/** Values that are worked out once, or kept for a while. */
@Internal
package dev.kickstand.cache;

import dev.kickstand.Internal;
