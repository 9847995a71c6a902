/** The overlay: its pages for OBS, their sockets, and the section that sets them up. */
@Internal
package dev.kickstand.dashboard.overlay;

import dev.kickstand.Internal;
