/**
 * A strict stand-in for Kick on loopback. It shares no record with the Kick client, so that a
 * mistake in one is caught by the other.
 */
package dev.kickstand.local.simulator.kick;
