/** The dashboard: who may see which page. */
@Internal
package dev.kickstand.dashboard;

import dev.kickstand.Internal;
