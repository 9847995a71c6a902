/** What each editor edits. */
@Internal
package dev.kickstand.dashboard.settings;

import dev.kickstand.Internal;
