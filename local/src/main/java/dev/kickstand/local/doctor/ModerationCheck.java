package dev.kickstand.local.doctor;

import dev.kickstand.breaker.Breakers;
import dev.kickstand.local.status.ChannelStatus;
import java.util.List;

/** Reports what keeps a channel's bot from acting: open breakers, and regexes that are skipped. */
record ModerationCheck(CheckContext context, Findings findings) {
  void run() {
    List<ChannelStatus> paused = context.channels(each -> !each.paused().isEmpty());
    if (!paused.isEmpty()) {
      Breakers.Paused first = paused.get(0).paused().get(0);
      findings.warning(
          paused,
          "Calls are paused (" + first.operation() + ": " + first.reason() + ")",
          "They go on by themselves once the platform answers. ./kickstand status lists them.");
    }
    findings.warning(
        context.channels(each -> !each.wordWarnings().isEmpty()),
        "A banned regex is too costly, and is skipped",
        "./kickstand status names it. Lower its counts, or remove it.");
  }
}
