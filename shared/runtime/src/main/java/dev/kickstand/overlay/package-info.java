/** Gets messages to the pages that are open in OBS. */
@Internal
package dev.kickstand.overlay;

import dev.kickstand.Internal;
