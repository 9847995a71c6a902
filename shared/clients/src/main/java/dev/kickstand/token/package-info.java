/** OAuth tokens, as both platforms issue them. */
@Internal
package dev.kickstand.token;

import dev.kickstand.Internal;
