/** What each editor edits. */
@Internal
package dev.kickstand.dashboard.shelves;

import dev.kickstand.Internal;
