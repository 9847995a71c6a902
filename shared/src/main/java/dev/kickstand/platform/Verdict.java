package dev.kickstand.platform;

/** What a delivery turned out to be. Reasons are shown to the sender, so they quote no input. */
public sealed interface Verdict {
  /** Signed by the platform, so it is stored even if its body cannot be read. */
  record Genuine(Notice notice) implements Verdict {}

  /** A header is missing or malformed. */
  record Malformed(String reason) implements Verdict {}

  /** The signature does not match. */
  record Forged(String reason) implements Verdict {}
}
