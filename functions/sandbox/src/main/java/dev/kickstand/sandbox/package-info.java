/** The function that runs streamers' scripts and fetches. */
@Internal
package dev.kickstand.sandbox;

import dev.kickstand.Internal;
