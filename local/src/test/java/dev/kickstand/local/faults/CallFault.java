package dev.kickstand.local.faults;

/** What becomes of one call that a function makes. */
enum CallFault {
  NONE,
  FAILS,
  THROTTLED,
  /** A firewall's page in place of the platform's answer. */
  HTML,
  HANGS,
  /** It takes effect, but its answer never arrives. */
  ANSWER_LOST,
  DIES_BEFORE,
  DIES_AFTER
}
