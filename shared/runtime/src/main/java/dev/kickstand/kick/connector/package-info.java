/** Kick behind the platform seam. */
@Internal
package dev.kickstand.kick.connector;

import dev.kickstand.Internal;
