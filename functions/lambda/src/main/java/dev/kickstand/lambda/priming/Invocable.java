package dev.kickstand.lambda.priming;

import java.time.Duration;

/** A function that can be called without Lambda. */
public interface Invocable {
  /** One invocation, from JSON to JSON. */
  String invoke(String event, Duration timeLeft, String requestId);
}
