/**
 * What passes between a worker and the sandbox function, which shares no other code with the stack.
 */
@Internal
package dev.kickstand.sandbox.call;

import dev.kickstand.Internal;
