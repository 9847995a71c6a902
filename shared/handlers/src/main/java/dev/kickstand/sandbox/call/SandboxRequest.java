package dev.kickstand.sandbox.call;

import dev.kickstand.handler.DeferredText;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/**
 * All that the sandbox is told.
 *
 * @param seed for {@code Math.random}, since every copy of a snapshot would draw the same numbers
 * @param privateOrigins the operator's exceptions from the rule that addresses are public
 */
public record SandboxRequest(DeferredText text, long seed, List<URI> privateOrigins) {
  /** How long its scripts and fetches may take together. */
  public static final Duration BUDGET = Duration.ofSeconds(5);
}
