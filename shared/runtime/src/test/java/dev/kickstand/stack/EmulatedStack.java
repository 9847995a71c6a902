package dev.kickstand.stack;

import dev.kickstand.api.Deadline;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.Gateway;
import dev.kickstand.emulator.MovableClock;
import dev.kickstand.emulator.template.Provisioner;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.emulator.testing.TestCloud;
import dev.kickstand.json.Json;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.StoreWiring;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The template's tables, queues and secrets for one test class, with no function and no platform.
 * Register it as a static extension.
 */
public final class EmulatedStack implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  public final MovableClock clock = new MovableClock();

  private final Map<String, String> references = new HashMap<>();
  private final Map<String, String> environment = new HashMap<>();
  private final Set<String> servicesDown = ConcurrentHashMap.newKeySet();
  private Gateway gateway;
  private Stack instance;

  @Override
  public void beforeAll(ExtensionContext context) {
    Template template = Template.read(TestCloud.HOME.resolve("template.yaml"), Map.of());
    String name = "test-" + Ids.of(Ids.random()).substring(0, 8);
    references.putAll(
        new Provisioner(template, TestCloud.shared(), name).provision(id -> Ids.random()));
    references.put("Api.ApiEndpoint", "http://localhost");
    gateway =
        new Gateway(
            call ->
                servicesDown.contains(call.service())
                    ? AwsCall.failure(500, "InternalFailure", "down on purpose")
                    : TestCloud.shared().answer(call));
    template
        .functions()
        .forEach(function -> environment.putAll(function.environment(template.values(references))));
    environment.putAll(gateway.environment("operator"));
    environment.put("SETTINGS_KEPT_SECONDS", "0");
    instance = newInstance();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    servicesDown.clear();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    gateway.close();
  }

  public Stack instance() {
    return instance;
  }

  /** As in another process: on the same resources, with caches of its own. */
  public Stack newInstance() {
    return new Stack(environment, clock, line -> {});
  }

  public InvocationContext invocation() {
    return new InvocationContext(instance, Deadline.after(Duration.ofMinutes(1)));
  }

  public StoreWiring stores() {
    return new StoreWiring(invocation());
  }

  /** What each {@code Ref} and {@code GetAtt} of the template stands for. */
  public Map<String, String> references() {
    return Map.copyOf(references);
  }

  /** Replaces the operator's settings. */
  public void configure(Map<String, String> settings) {
    String secret = environment.get(Resource.SETTINGS_SECRET.name());
    instance
        .aws()
        .secrets()
        .putSecretValue(put -> put.secretId(secret).secretString(Json.OWN.write(settings)));
  }

  /** Fails every call to a service, by its name in IAM, until the test ends. */
  public void takeDown(String service) {
    servicesDown.add(service);
  }
}
