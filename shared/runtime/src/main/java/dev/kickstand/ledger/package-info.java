/** Balances of viewers, which change all together or not at all. */
@Internal
package dev.kickstand.ledger;

import dev.kickstand.Internal;
