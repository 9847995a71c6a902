/** A stand-in for the part of YouTube's Data API that reads live chat. */
@Internal
package dev.kickstand.simulator.youtube;

import dev.kickstand.Internal;
