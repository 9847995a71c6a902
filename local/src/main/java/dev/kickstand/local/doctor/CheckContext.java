package dev.kickstand.local.doctor;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.local.status.PlatformStatus;
import dev.kickstand.local.targets.Target;
import dev.kickstand.stack.Services;
import java.time.Instant;

/** What the checks of one platform on one stack work with. */
record CheckContext(Target target, Services services, PlatformStatus status) {
  Platform platform() {
    return status.platform();
  }

  Config settings() {
    return services.stack().config();
  }

  Instant now() {
    return services.stack().clock().instant();
  }
}
