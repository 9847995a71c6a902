package dev.kickstand.http;

import dev.kickstand.api.ApiException;
import java.time.Duration;
import java.util.function.Supplier;

/** What a stack adds to its platform calls. A client outside a stack has none of it. */
public interface CallPolicy {
  CallPolicy NONE = new CallPolicy() {};

  /** How long every call may wait for its answer before {@link #mayWaitLonger} is asked. */
  default Duration slowAfter() {
    return Transport.TIMEOUT;
  }

  default boolean mayWaitLonger() {
    return true;
  }

  /** Whether a try that is safe to repeat is repeated within the same call. */
  default boolean retries(ApiException.TryLater failure, Duration took) {
    return true;
  }

  /** Wraps a call with all its tries. */
  default Reply around(Call call, Supplier<Reply> tries) {
    return tries.get();
  }
}
