/** Editors that are derived from the type of a feature's setting. */
@Internal
package dev.kickstand.dashboard.declared;

import dev.kickstand.Internal;
