/** {@code ./kickstand bench}: speed and cost on the emulators, each figure beside its baseline. */
@Internal
package dev.kickstand.local.bench;

import dev.kickstand.Internal;
