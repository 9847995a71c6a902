/** The operator's settings, from the environment and from a .env file. */
@Internal
package dev.kickstand.local.settings;

import dev.kickstand.Internal;
