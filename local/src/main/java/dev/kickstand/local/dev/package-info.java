/** The stack as {@code ./kickstand dev} runs it. */
@Internal
package dev.kickstand.local.dev;

import dev.kickstand.Internal;
