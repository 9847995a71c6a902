package dev.kickstand.local.doctor;

import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.local.status.HookStatus;
import java.util.List;

/** Warns of hooks that were switched off. */
record HooksCheck(CheckContext context, Findings findings) {
  void run() {
    List<ChannelStatus> affected =
        context.channels(each -> each.hooks().stream().anyMatch(HookStatus::isOff));
    if (!affected.isEmpty()) {
      findings.warning(
          affected,
          "A hook was switched off, since its receiver is gone or kept failing",
          "./kickstand hooks list says why. Fix the receiver and run hooks test, or remove it.");
    }
  }
}
