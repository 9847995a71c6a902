/** Small tools for doing work late, side by side, or one run at a time. */
@Internal
package dev.kickstand.work;

import dev.kickstand.Internal;
