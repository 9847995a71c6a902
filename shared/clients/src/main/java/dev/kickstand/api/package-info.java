/** What the platform clients have in common: errors, tokens, deadlines and raw calls. */
package dev.kickstand.api;
