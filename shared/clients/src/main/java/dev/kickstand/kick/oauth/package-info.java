/** Kick's token endpoint, which the public client and the connector share. */
@Internal
package dev.kickstand.kick.oauth;

import dev.kickstand.Internal;
