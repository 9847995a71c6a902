/** The section for outgoing webhooks. */
@Internal
package dev.kickstand.dashboard.hooks;

import dev.kickstand.Internal;
