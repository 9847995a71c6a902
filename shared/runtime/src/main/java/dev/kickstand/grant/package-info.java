/** OAuth grants: stored encrypted, refreshed by one caller at a time. */
@Internal
package dev.kickstand.grant;

import dev.kickstand.Internal;
