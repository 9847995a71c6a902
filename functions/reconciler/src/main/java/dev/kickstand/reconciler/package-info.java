/** The reconciler function. */
@Internal
package dev.kickstand.reconciler;

import dev.kickstand.Internal;
