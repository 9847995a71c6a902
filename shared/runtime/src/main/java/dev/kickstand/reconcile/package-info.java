/** Making the platforms' subscriptions match what the handlers need. */
@Internal
package dev.kickstand.reconcile;

import dev.kickstand.Internal;
