/** Kick's public API, its webhook events and their signature. Start at {@link KickClient}. */
package dev.kickstand.kick;
