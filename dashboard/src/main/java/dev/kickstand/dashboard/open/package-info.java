/** The pages that need no sign-in. */
@Internal
package dev.kickstand.dashboard.open;

import dev.kickstand.Internal;
