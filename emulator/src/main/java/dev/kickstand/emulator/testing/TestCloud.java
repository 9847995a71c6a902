package dev.kickstand.emulator.testing;

import dev.kickstand.emulator.Cloud;
import dev.kickstand.emulator.Emulators;
import dev.kickstand.emulator.ExternalEmulator;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/**
 * The AWS stand-in that all tests of one JVM share: AWS_ENDPOINT_URL if set, LocalStack under
 * -Plocalstack, and else the emulators.
 */
public final class TestCloud {
  /** The root of the sources, which the build passes to every test. */
  public static final Path HOME = Path.of(System.getProperty("kickstand.home", "."));

  private static final int LOCALSTACK_PORT = 4566;
  private static final Cloud SHARED =
      Optional.ofNullable(System.getenv("AWS_ENDPOINT_URL"))
          .filter(address -> !address.isBlank())
          .map(URI::create)
          .or(TestCloud::localStack)
          .<Cloud>map(ExternalEmulator::new)
          .orElseGet(() -> new Emulators(HOME, null));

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
