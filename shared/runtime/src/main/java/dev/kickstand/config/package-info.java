/** The operator's settings. */
@Internal
package dev.kickstand.config;

import dev.kickstand.Internal;
