/** The AWS clients, and the stack's secrets. */
@Internal
package dev.kickstand.aws;

import dev.kickstand.Internal;
