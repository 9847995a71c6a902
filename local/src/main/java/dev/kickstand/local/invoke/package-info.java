/** Runs a function in Docker through the SAM CLI, against a stack outside the container. */
@Internal
package dev.kickstand.local.invoke;

import dev.kickstand.Internal;
