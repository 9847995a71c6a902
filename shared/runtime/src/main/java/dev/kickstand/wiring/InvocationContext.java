package dev.kickstand.wiring;

import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import dev.kickstand.stack.Stack;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work on a stack: a function's invocation, or a command.
 *
 * @param requestOrigin where a web request was sent; null for other work
 */
public record InvocationContext(
    Stack stack, Deadline deadline, Log log, @Nullable URI requestOrigin) {
  public InvocationContext(Stack stack, Deadline deadline) {
    this(stack, deadline, stack.log(), null);
  }

  /** The same work, which must also end within this time from now. */
  public InvocationContext within(Duration limit) {
    return new InvocationContext(stack, deadline.within(Deadline.after(limit)), log, requestOrigin);
  }
}
