/** The stream's title, category and tags. */
@Internal
package dev.kickstand.dashboard.stream;

import dev.kickstand.Internal;
