/** Twitch's Helix API, its EventSub events and their signature. Start at {@link TwitchClient}. */
@NullOnlyIfDeclared
package dev.kickstand.twitch;

import dev.kickstand.json.NullOnlyIfDeclared;
