/**
 * Warms a function up before Lambda takes its snapshot, by doing its work on a stack whose AWS and
 * platforms are stubs inside the process.
 */
@Internal
package dev.kickstand.lambda.priming;

import dev.kickstand.Internal;
