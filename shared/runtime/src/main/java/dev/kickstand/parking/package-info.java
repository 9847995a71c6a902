/** Events and effects that failed for good, kept until they are replayed. */
@Internal
package dev.kickstand.parking;

import dev.kickstand.Internal;
