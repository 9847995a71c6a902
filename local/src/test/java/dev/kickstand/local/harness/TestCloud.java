package dev.kickstand.local.harness;

import dev.kickstand.config.Config;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.cloud.Cloud;
import dev.kickstand.local.cloud.Emulators;
import dev.kickstand.local.cloud.Endpoint;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/**
 * The AWS stand-in that all tests of one JVM share: AWS_ENDPOINT_URL if set, LocalStack under
 * -Plocalstack, and else the emulators.
 */
public final class TestCloud {
  private static final int LOCALSTACK_PORT = 4566;
  private static final Cloud SHARED =
      Config.of(System.getenv())
          .origin("AWS_ENDPOINT_URL")
          .or(TestCloud::localStack)
          .<Cloud>map(Endpoint::new)
          .orElseGet(() -> new Emulators(ProjectFolder.path(), null));

  private TestCloud() {}

  public static Cloud shared() {
    return SHARED;
  }

  /** Testcontainers removes the container when this JVM ends. */
  private static Optional<URI> localStack() {
    String image = System.getProperty("localstack.image", "");
    if (image.isBlank()) {
      return Optional.empty();
    }
    GenericContainer<?> container = new GenericContainer<>(image);
    container
        .withEnv("SERVICES", "dynamodb,sqs,secretsmanager,events")
        .withEnv("EAGER_SERVICE_LOADING", "1")
        .withEnv("DISABLE_EVENTS", "1") // Its usage reports, and not EventBridge.
        .withExposedPorts(LOCALSTACK_PORT)
        .waitingFor(
            Wait.forLogMessage(".*Ready\\.\\n", 1).withStartupTimeout(Duration.ofMinutes(3)))
        .start();
    return Optional.of(
        URI.create(
            "http://" + container.getHost() + ":" + container.getMappedPort(LOCALSTACK_PORT)));
  }
}
