/** Outgoing webhooks: Standard Webhooks and Discord. */
@Internal
package dev.kickstand.hook;

import dev.kickstand.Internal;
