/** Connecting an account through the browser, and ending a connection. */
@Internal
package dev.kickstand.oauth;

import dev.kickstand.Internal;
