package dev.kickstand.http;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes authorised calls: one new token after a 401, and back-off only where a repeat is safe. */
public final class Caller {
  private static final int MAX_ATTEMPTS = 3;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final Transport transport;
  private final Function<Reply, Optional<Duration>> askedWait;
  private final Consumer<Reply> observer;

  public Caller(Transport transport) {
    this(transport, reply -> Optional.empty(), reply -> {});
  }

  /** Takes a platform's own way of saying how long to wait, and an observer of every answer. */
  public Caller(
      Transport transport,
      Function<Reply, Optional<Duration>> askedWait,
      Consumer<Reply> observer) {
    this.transport = transport;
    this.askedWait = askedWait;
    this.observer = observer;
  }

  /**
   * Returns a 2xx answer.
   *
   * @throws ApiException for anything else
   */
  public Reply call(Call call, TokenSource tokens) {
    String token = tokenFor(call, tokens::token);
    try {
      return call(withBearer(call, token));
    } catch (ApiException.NeedsReconnect rejected) {
      String fresh = tokenFor(call, () -> tokens.replace(token));
      if (fresh.equals(token)) {
        throw rejected;
      }
      try {
        return call(withBearer(call, fresh));
      } catch (ApiException.NeedsReconnect again) {
        if (tokens instanceof RenewableTokens renewable) {
          renewable.refusedToo(fresh);
        }
        throw again;
      }
    }
  }

  /** The same, for a call that needs no token or carries its own credentials. */
  public Reply call(Call call) {
    return transport.policy().around(call, () -> withRetries(call));
  }

  private Reply withRetries(Call call) {
    for (int attempt = 1; ; attempt++) {
      long start = System.nanoTime();
      try {
        return once(call);
      } catch (ApiException.TryLater e) {
        Duration wait = Backoff.jittered(attempt).plus(e.retryAfter().orElse(Duration.ZERO));
        if (attempt == MAX_ATTEMPTS
            || wait.compareTo(LONGEST_WAIT) > 0
            || !transport.policy().retries(e, Duration.ofNanos(System.nanoTime() - start))
            || !Backoff.pause(wait, transport.deadline())) {
          throw e;
        }
      }
    }
  }

  private Reply once(Call call) {
    Reply reply = transport.send(call);
    observer.accept(reply);
    if (reply.succeeded()) {
      return reply;
    }
    ApiException failure = reply.failure();
    throw failure instanceof ApiException.TryLater
        ? new ApiException.TryLater(
            call.toString(),
            reply.status(),
            failure.reason(),
            reply.retryAfter().or(() -> askedWait.apply(reply)).orElse(null))
        : failure;
  }

  /** The token endpoint's status and outcome must not pass for those of a call that never left. */
  private static String tokenFor(Call call, Supplier<String> source) {
    try {
      return source.get();
    } catch (ApiException.OutcomeUnknown e) {
      throw new ApiException.TryLater(call.toString(), 0, "no token: " + e.getMessage());
    } catch (ApiException.Refused e) {
      throw new ApiException.Refused(call.toString(), 0, "no token: " + e.getMessage());
    }
  }

  private static Call withBearer(Call call, String token) {
    return call.header("Authorization", "Bearer " + token);
  }
}
