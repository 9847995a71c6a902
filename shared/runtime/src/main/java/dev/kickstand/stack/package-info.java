/** Where the parts are put together: once for a process, and once for each invocation. */
@Internal
package dev.kickstand.stack;

import dev.kickstand.Internal;
