/** The long lists that only gain and lose entries: banned words and regulars. */
@Internal
package dev.kickstand.dashboard.lists;

import dev.kickstand.Internal;
