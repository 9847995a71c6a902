/** The sender function. */
@Internal
package dev.kickstand.sender;

import dev.kickstand.Internal;
