package dev.kickstand.api;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failed platform call. The subtype says what the caller does next. */
public abstract sealed class ApiException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String reason;

  private ApiException(String call, int status, String reason) {
    super(call + (status == 0 ? ": " : " answered " + status + ": ") + reason);
    this.status = status;
    this.reason = reason;
  }

  /** The HTTP status, or 0 when no answer came. */
  public int status() {
    return status;
  }

  /** The platform's own words where it gave any, such as {@code MAX_SPECIAL_CHARS_ERROR}. */
  public String reason() {
    return reason;
  }

  /** Repeating the call later is safe and may work. */
  public static final class TryLater extends ApiException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Duration retryAfter;

    public TryLater(String call, int status, String reason) {
      this(call, status, reason, null);
    }

    public TryLater(String call, int status, String reason, @Nullable Duration retryAfter) {
      super(call, status, reason);
      this.retryAfter = retryAfter;
    }

    /** How long the platform asked to be left alone, if it said. */
    public Optional<Duration> retryAfter() {
      return Optional.ofNullable(retryAfter);
    }
  }

  /** The call may have taken effect, and a repeat could double it. */
  public static final class OutcomeUnknown extends ApiException {
    private static final long serialVersionUID = 1L;

    public OutcomeUnknown(String call, int status, String reason) {
      super(call, status, reason);
    }
  }

  /** The platform understood the call and said no. A repeat gets the same answer. */
  public static final class Refused extends ApiException {
    private static final long serialVersionUID = 1L;

    public Refused(String call, int status, String reason) {
      super(call, status, reason);
    }
  }

  /** The grant is gone or lacks a scope. Only its owner can fix that, by connecting again. */
  public static final class NeedsReconnect extends ApiException {
    private static final long serialVersionUID = 1L;

    public NeedsReconnect(String call, int status, String reason) {
      super(call, status, reason);
    }
  }
}
