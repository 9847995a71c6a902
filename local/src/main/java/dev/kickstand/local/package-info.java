/** The local stack. Nothing in this module is API. */
@Internal
package dev.kickstand.local;

import dev.kickstand.Internal;
