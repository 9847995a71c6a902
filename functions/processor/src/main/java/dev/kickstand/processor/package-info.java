/** The processor function. */
@Internal
package dev.kickstand.processor;

import dev.kickstand.Internal;
