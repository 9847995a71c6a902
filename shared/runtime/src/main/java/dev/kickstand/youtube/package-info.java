/** Reads YouTube's live chats, within a daily quota, as sources for relays. */
@Internal
package dev.kickstand.youtube;

import dev.kickstand.Internal;
