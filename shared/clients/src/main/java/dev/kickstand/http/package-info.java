/** Calls to the platforms: timeouts, authorisation, safe retries and paging. */
@Internal
package dev.kickstand.http;

import dev.kickstand.Internal;
