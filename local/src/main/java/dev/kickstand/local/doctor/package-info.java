/** Finds mistakes in a set-up, and names the fix for each. */
@Internal
package dev.kickstand.local.doctor;

import dev.kickstand.Internal;
