/** The Lambda that serves the dashboard. */
@Internal
package dev.kickstand.dashboard.function;

import dev.kickstand.Internal;
