/** A small HTTP server on loopback. */
@Internal
package dev.kickstand.simulator.server;

import dev.kickstand.Internal;
