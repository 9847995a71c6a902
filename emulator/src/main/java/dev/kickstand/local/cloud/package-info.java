/** What stands in for AWS: the emulators, and the one address in front of them. */
@Internal
package dev.kickstand.local.cloud;

import dev.kickstand.Internal;
