/** Runs a packaged zip in a process of its own, under the runtime client that Lambda uses. */
@Internal
package dev.kickstand.local.runtime;

import dev.kickstand.Internal;
