/** Circuit breakers for each channel and platform operation, shared between instances. */
@Internal
package dev.kickstand.breaker;

import dev.kickstand.Internal;
