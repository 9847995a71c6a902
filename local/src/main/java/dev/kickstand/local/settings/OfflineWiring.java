package dev.kickstand.local.settings;

import dev.kickstand.api.Deadline;
import dev.kickstand.platform.Platforms;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;

/** Builds from the operator's settings alone: there is no table, queue or secret. */
public final class OfflineWiring {
  private OfflineWiring() {}

  public static Platforms platforms(Map<String, String> settings) {
    Map<String, String> known = new HashMap<>(settings);
    known.keySet().retainAll(OperatorSettings.NAMES);
    Stack stack = new Stack(known, Clock.systemUTC(), line -> {});
    return new PlatformWiring(new InvocationContext(stack, Deadline.none())).platforms();
  }
}
