/** The commands of {@code ./kickstand}. */
@Internal
package dev.kickstand.local.cli;

import dev.kickstand.Internal;
