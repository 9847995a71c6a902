package dev.kickstand.dispatch;

import java.util.Map;

/** Follows what handlers do, for the test kit's record. */
public interface DispatchListener {
  DispatchListener NONE = new DispatchListener() {};

  default void started(String handler) {}

  /** What this throws counts as the handler's failure. */
  default void returned(String handler) {}

  /** The handler or its filter. */
  default void failed(String handler, Throwable failure) {}

  default void noted(String action, Map<String, String> details) {}

  default void memoryAccessed() {}
}
