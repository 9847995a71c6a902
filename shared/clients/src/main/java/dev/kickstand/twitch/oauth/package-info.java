/** Twitch's OAuth server: tokens, the device flow and OpenID Connect. */
@Internal
package dev.kickstand.twitch.oauth;

import dev.kickstand.Internal;
