/** Reading template.yaml, so that what runs locally is what deploys. */
@Internal
package dev.kickstand.emulator.template;

import dev.kickstand.Internal;
