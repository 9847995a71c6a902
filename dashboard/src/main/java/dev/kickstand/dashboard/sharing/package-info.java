/** What linked channels share, and copying between them. */
@Internal
package dev.kickstand.dashboard.sharing;

import dev.kickstand.Internal;
