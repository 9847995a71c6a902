/** DynamoDB as versioned JSON rows with compare-and-swap. */
@Internal
package dev.kickstand.store;

import dev.kickstand.Internal;
