/** Imports with a preview, and the export. */
@Internal
package dev.kickstand.dashboard.transfer;

import dev.kickstand.Internal;
