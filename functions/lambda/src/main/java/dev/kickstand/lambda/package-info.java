/** Translation between Lambda's JSON and Kickstand's types. */
@Internal
package dev.kickstand.lambda;

import dev.kickstand.Internal;
