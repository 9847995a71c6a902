/** Follows the public key that a platform signs its webhooks with, which can change at any time. */
@Internal
package dev.kickstand.signing;

import dev.kickstand.Internal;
