package dev.kickstand.local.doctor;

import dev.kickstand.local.status.ChannelStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Warns of chat lines that the bot recently could not post. */
record DroppedLinesCheck(CheckContext context, Findings findings) {
  void run(String fix) {
    Instant dayAgo = context.now().minus(Duration.ofDays(1));
    List<ChannelStatus> dropped = context.channels(each -> each.dropSince(dayAgo).isPresent());
    if (!dropped.isEmpty()) {
      String why = dropped.get(0).dropSince(dayAgo).orElseThrow().reason();
      findings.warning(dropped, "Chat lines were dropped within the last day (" + why + ")", fix);
    }
  }
}
