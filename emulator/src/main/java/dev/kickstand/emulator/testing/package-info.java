/** What the tests of the runtime and of the whole stack have in common. */
@Internal
package dev.kickstand.emulator.testing;

import dev.kickstand.Internal;
