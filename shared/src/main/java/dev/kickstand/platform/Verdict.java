package dev.kickstand.platform;

import java.time.Instant;

/** What a delivery turned out to be. Reasons are shown to the sender, so they quote no input. */
public sealed interface Verdict {
  /** Signed by the platform, so it is stored even if its body cannot be read. */
  record Genuine(Notice notice) implements Verdict {}

  /** A signed request to prove that the endpoint is ours, by repeating a text. */
  record Challenge(String answer, Instant sentAt) implements Verdict {}

  /** A header is missing or malformed. */
  record Malformed(String reason) implements Verdict {}

  /** The signature does not match. */
  record Forged(String reason) implements Verdict {}
}
