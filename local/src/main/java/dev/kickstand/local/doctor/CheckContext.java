package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.platform.Platforms;
import java.time.Clock;
import java.time.Instant;

/** What the checks of one platform on one stack work with. */
record CheckContext(PlatformStatus status, Platforms platforms, Config settings, Clock clock) {
  Platform platform() {
    return status.platform();
  }

  Instant now() {
    return clock.instant();
  }
}
