package dev.kickstand.queue;

import java.util.List;

/** Takes the messages that one group has in a batch, in order and on one thread. */
@FunctionalInterface
public interface GroupWorker {
  /** Called once, first, for a worker that needs to see the group's messages together. */
  default void begin(List<Received> messages) {}

  /** Whether {@link #begin} does all the work, so that taking a message costs no time. */
  default boolean worksAhead() {
    return false;
  }

  /** Throwing has the message come again after a pause. */
  Progress take(Received message);

  /**
   * Called once, after the last message that was taken, to store what has been held back. Throwing
   * has all of the group's messages come again.
   */
  default void commit() {}

  /** Called from another thread when the batch's time is up, before the worker is interrupted. */
  default void outOfTime() {}

  /** Makes the worker that a group's name calls for. */
  @FunctionalInterface
  interface Factory {
    GroupWorker create(String group);
  }
}
