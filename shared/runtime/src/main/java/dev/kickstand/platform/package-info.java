/** The seam between what is written once and what differs by platform. */
@Internal
package dev.kickstand.platform;

import dev.kickstand.Internal;
