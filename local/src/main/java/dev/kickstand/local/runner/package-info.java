/** Runs the template's functions in this process, as API Gateway, SQS and the scheduler would. */
@Internal
package dev.kickstand.local.runner;

import dev.kickstand.Internal;
