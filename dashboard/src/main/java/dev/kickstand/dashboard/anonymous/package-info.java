/** The pages that need no sign-in. */
@Internal
package dev.kickstand.dashboard.anonymous;

import dev.kickstand.Internal;
