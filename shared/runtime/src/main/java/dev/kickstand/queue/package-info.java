/** SQS FIFO queues, and working through a batch group by group. */
@Internal
package dev.kickstand.queue;

import dev.kickstand.Internal;
