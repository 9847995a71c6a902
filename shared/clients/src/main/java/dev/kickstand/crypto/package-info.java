/** Hashes, random ids and the encryption of grants. */
@Internal
package dev.kickstand.crypto;

import dev.kickstand.Internal;
