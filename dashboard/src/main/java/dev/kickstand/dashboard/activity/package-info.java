/** What happened, and what is parked. */
@Internal
package dev.kickstand.dashboard.activity;

import dev.kickstand.Internal;
