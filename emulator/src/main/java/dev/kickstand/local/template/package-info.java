/** Reading template.yaml, so that what runs locally is what deploys. */
@Internal
package dev.kickstand.local.template;

import dev.kickstand.Internal;
