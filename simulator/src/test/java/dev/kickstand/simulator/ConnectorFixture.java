package dev.kickstand.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.StackIdentity;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** What a real connector is given in a test against a simulator. */
public abstract class ConnectorFixture implements StackIdentity, AfterEachCallback {
  public static final String VERIFIER = "v".repeat(43);

  public final ManualClock clock = new ManualClock();
  public final Map<String, String> settings = new ConcurrentHashMap<>();
  public final List<String> logged = new CopyOnWriteArrayList<>();
  public Optional<BotAccount> bot = Optional.empty();

  public abstract void stop();

  /** As API Gateway passes a delivery on, with its header names in lower case. */
  public static Delivery delivery(Map<String, String> sent, String body) {
    Map<String, String> headers = new HashMap<>();
    sent.forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
    return new Delivery(headers, body.getBytes(UTF_8));
  }

  public Config config() {
    return Config.of(settings);
  }

  public ConnectorContext context() {
    return new ConnectorContext(
        config(), Transport.standalone(), clock, new Log(logged::add, clock), this);
  }

  @Override
  public Optional<BotAccount> botAccount(Platform platform) {
    return bot;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    stop();
  }
}
