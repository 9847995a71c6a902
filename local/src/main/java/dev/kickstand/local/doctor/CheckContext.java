package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.local.status.ChannelStatus;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.platform.Platforms;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** What the checks of one platform on one stack work with. */
record CheckContext(PlatformStatus status, Platforms platforms, Config settings, Clock clock) {
  Platform platform() {
    return status.platform();
  }

  List<ChannelStatus> channels(Predicate<ChannelStatus> test) {
    return status.where(test);
  }

  Instant now() {
    return clock.instant();
  }
}
