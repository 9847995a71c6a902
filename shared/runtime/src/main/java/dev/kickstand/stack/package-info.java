/** A deployed stack as a process sees it: its settings, and its clients for AWS and HTTP. */
@Internal
package dev.kickstand.stack;

import dev.kickstand.Internal;
