package dev.kickstand.http;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes authorised calls: one new token after a 401, and back-off only where a repeat is safe. */
public final class Caller {
  private static final int MAX_ATTEMPTS = 3;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

  private final Transport transport;
  private final Function<Reply, Optional<Duration>> askedWait;

  public Caller(Transport transport) {
    this(transport, Caller::retryAfter);
  }

  /** Takes a platform's own way of saying how long to wait. */
  public Caller(Transport transport, Function<Reply, Optional<Duration>> askedWait) {
    this.transport = transport;
    this.askedWait = askedWait;
  }

  /**
   * Returns a 2xx answer.
   *
   * @throws ApiException for anything else
   */
  public Reply call(Call call, TokenSource tokens) {
    String token = tokenFor(call, tokens::token);
    try {
      return call(bearing(call, token));
    } catch (ApiException.NeedsReconnect rejected) {
      String fresh = tokenFor(call, () -> tokens.replace(token));
      if (fresh.equals(token)) {
        throw rejected;
      }
      return call(bearing(call, fresh));
    }
  }

  /** The same, for a call that needs no token or carries its own credentials. */
  public Reply call(Call call) {
    for (int attempt = 1; ; attempt++) {
      Duration wait = Backoff.jittered(attempt);
      try {
        Reply reply = transport.send(call);
        if (reply.succeeded()) {
          return reply;
        }
        wait = wait.plus(askedWait.apply(reply).orElse(Duration.ZERO));
        throw reply.failure();
      } catch (ApiException.TryLater e) {
        if (attempt == MAX_ATTEMPTS
            || wait.compareTo(LONGEST_WAIT) > 0
            || !Backoff.pause(wait, transport.deadline())) {
          throw e;
        }
      }
    }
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

  private static Call bearing(Call call, String token) {
    return call.header("Authorization", "Bearer " + token);
  }

  private static Optional<Duration> retryAfter(Reply reply) {
    return reply
        .headers()
        .firstValue("Retry-After")
        .filter(seconds -> seconds.matches("\\d{1,6}"))
        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)));
  }
}
