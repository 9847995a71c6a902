package dev.kickstand.sandbox.call;

import java.time.Duration;
import java.util.List;

/** The answers to those posts of a {@link PostRequest} that were begun. */
public record PostResult(List<Answer> answers) {
  /**
   * What became of one.
   *
   * @param status 0 without an answer
   * @param problem why there is none
   * @param sent whether the receiver may have got it
   * @param retryAfter zero if it named no wait
   */
  public record Answer(
      int status, String problem, boolean sent, Duration took, Duration retryAfter) {
    public boolean succeeded() {
      return status / 100 == 2;
    }
  }
}
