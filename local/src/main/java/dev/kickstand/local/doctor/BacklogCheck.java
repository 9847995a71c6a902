package dev.kickstand.local.doctor;

import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.local.status.QueueStatus;
import dev.kickstand.parking.Parking;

/** Judges what waits in the queues. */
record BacklogCheck(QueueStatus queues, Findings findings) {
  /** More than a working processor or sender leaves waiting, even in a raid. */
  private static final long LONG_QUEUE = 1000;

  void run() {
    if (queues.spilled() > 0) {
      findings.fault(
          "SQS did not take "
              + TextFormat.count(queues.spilled(), "event")
              + queues.whySpilled().map(why -> ": " + why).orElse(""),
          "They are safe in a table. ./kickstand run ticker queues them, as the schedule does each minute.");
    }
    if (queues.held() > 0) {
      findings.fault(
          "Held until the signing key can be fetched: " + TextFormat.count(queues.held(), "event"),
          "They are safe for a day. ./kickstand run ticker tries now, as the schedule does each minute.");
    }
    if (queues.parked() > 0) {
      findings.warning(
          "Parked: " + TextFormat.count(queues.parked(), "event"),
          "./kickstand status gives the reasons. Remove the cause, and run ./kickstand replay within "
              + Parking.RETENTION.toDays()
              + " days.");
    }
    if (queues.unsent() > 0) {
      findings.warning(
          "The sender kept failing on " + TextFormat.count(queues.unsent(), "chat line"),
          "The sender's log has the cause. Then purge the queue in the output UnsentQueue, which ends its alarm.");
    }
    if (queues.effects() > LONG_QUEUE) {
      findings.warning(
          TextFormat.count(queues.effects(), "moderation job") + " are waiting",
          "./kickstand status says whose calls are paused. If none are, raise the EffectConcurrency parameter.");
    }
    if (queues.events() + queues.lines() > LONG_QUEUE) {
      findings.warning(
          TextFormat.count(queues.events(), "event")
              + " and "
              + TextFormat.count(queues.lines(), "chat line")
              + " are waiting",
          "Read the processor's and the sender's logs. If they are only busy, raise the WorkerConcurrency parameter.");
    } else if (queues.spilled() + queues.held() + queues.parked() + queues.unsent() == 0) {
      findings.ok("Nothing is parked or spilled");
    }
  }
}
