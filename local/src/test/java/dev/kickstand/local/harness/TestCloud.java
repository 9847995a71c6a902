package dev.kickstand.local.harness;

import dev.kickstand.config.Config;
import dev.kickstand.local.cloud.Cloud;
import dev.kickstand.local.cloud.Emulators;
import dev.kickstand.local.cloud.Endpoint;

/**
 * The AWS stand-in that all tests of one JVM share: AWS_ENDPOINT_URL if set, else the emulators.
 */
public final class TestCloud {
  private static final Cloud SHARED =
      Config.of(System.getenv())
          .origin("AWS_ENDPOINT_URL")
          .<Cloud>map(Endpoint::new)
          .orElseGet(() -> new Emulators(null));

  private TestCloud() {}

  public static Cloud shared() {
    return SHARED;
  }
}
