/** The one place where JSON is configured. */
@Internal
package dev.kickstand.json;

import dev.kickstand.Internal;
