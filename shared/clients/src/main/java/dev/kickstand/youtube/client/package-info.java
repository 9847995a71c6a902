/** The calls of YouTube's Data API that read a public live chat. */
@Internal
package dev.kickstand.youtube.client;

import dev.kickstand.Internal;
