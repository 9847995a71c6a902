/** Small HTTP tools for loopback. */
@Internal
package dev.kickstand.local.http;

import dev.kickstand.Internal;
