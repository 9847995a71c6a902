/** Makes, upgrades and packages the Maven project of a user's own bot. */
@Internal
package dev.kickstand.local.project;

import dev.kickstand.Internal;
