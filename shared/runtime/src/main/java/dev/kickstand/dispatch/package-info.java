/** Runs handlers on an event, once each. It loads no AWS class, since the test kit runs it too. */
@Internal
package dev.kickstand.dispatch;

import dev.kickstand.Internal;
