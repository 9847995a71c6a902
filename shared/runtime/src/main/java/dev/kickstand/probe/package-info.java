/** A message that doctor sends through the real queues, to time each hop. */
@Internal
package dev.kickstand.probe;

import dev.kickstand.Internal;
