/** The stack that a command acts on: a local one, or one on AWS. */
@Internal
package dev.kickstand.local.targets;

import dev.kickstand.Internal;
