/** The callback function. */
@Internal
package dev.kickstand.callback;

import dev.kickstand.Internal;
