package dev.kickstand.platform;

import dev.kickstand.config.Config;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import java.time.Clock;

/** What a connector works with during one invocation. */
public record ConnectorContext(
    Config config, Transport transport, Clock clock, Log log, StackIdentity identity) {
  /** A context whose calls go through another transport. Tokens still come the usual way. */
  ConnectorContext through(Transport other) {
    return new ConnectorContext(config, other, clock, log, identity);
  }
}
