package dev.kickstand.local.doctor;

import dev.kickstand.local.ConsoleText;
import dev.kickstand.local.status.QueueStatus;
import dev.kickstand.parking.Parking;

/** Judges what waits in the queues. */
record BacklogCheck(QueueStatus backlog, Findings findings) {
  /** More than a working processor or sender leaves waiting, even in a raid. */
  private static final long LONG_QUEUE = 1000;

  void run() {
    if (backlog.spilled() > 0) {
      findings.fault(
          "SQS did not take "
              + ConsoleText.count(backlog.spilled(), "event")
              + backlog.whySpilled().map(why -> ": " + why).orElse(""),
          "They are safe in a table. ./kickstand run ticker queues them, as the schedule does each minute.");
    }
    if (backlog.held() > 0) {
      findings.fault(
          "Held until the signing key can be fetched: "
              + ConsoleText.count(backlog.held(), "event"),
          "They are safe for a day. ./kickstand run ticker tries now, as the schedule does each minute.");
    }
    if (backlog.parked() > 0) {
      findings.warning(
          "Parked: " + ConsoleText.count(backlog.parked(), "event"),
          "./kickstand status gives the reasons. Remove the cause, and run ./kickstand replay within "
              + Parking.KEPT.toDays()
              + " days.");
    }
    if (backlog.unsent() > 0) {
      findings.warning(
          "The sender kept failing on " + ConsoleText.count(backlog.unsent(), "chat line"),
          "The sender's log has the cause.");
    }
    if (backlog.effects() > LONG_QUEUE) {
      findings.warning(
          ConsoleText.count(backlog.effects(), "moderation job") + " are waiting",
          "./kickstand status says whose calls are paused. If none are, raise the EffectConcurrency parameter.");
    }
    if (backlog.events() + backlog.lines() > LONG_QUEUE) {
      findings.warning(
          ConsoleText.count(backlog.events(), "event")
              + " and "
              + ConsoleText.count(backlog.lines(), "chat line")
              + " are waiting",
          "Read the processor's and the sender's logs. If they are only busy, raise the WorkerConcurrency parameter.");
    } else if (backlog.spilled() + backlog.held() + backlog.parked() + backlog.unsent() == 0) {
      findings.ok("Nothing is parked or spilled");
    }
  }
}
