/** What every page shares: the frame, the request and the way to HTML. */
@Internal
package dev.kickstand.dashboard.page;

import dev.kickstand.Internal;
