package dev.kickstand.local.status;

import dev.kickstand.hook.HookList;
import dev.kickstand.hook.HookStore;
import java.util.Locale;

/** One hook, in words. */
public record HookStatus(HookList.Entry entry, HookStore.Counts counts) {
  public static String title(HookList.Entry entry) {
    return entry.hook().id()
        + " ("
        + entry.hook().format().name().toLowerCase(Locale.ROOT)
        + ", "
        + entry.shown()
        + ")";
  }

  public boolean isOff() {
    return entry.offReason() != null;
  }

  public String state() {
    return "%s; %s delivered, %s waiting, %s dropped"
        .formatted(
            isOff() ? "switched off: " + entry.offReason() : "on",
            counts.delivered(),
            counts.waiting(),
            counts.dropped());
  }
}
