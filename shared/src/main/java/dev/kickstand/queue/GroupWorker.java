package dev.kickstand.queue;

import java.util.List;

/** Takes the messages that one group has in a batch, in order and on one thread. */
@FunctionalInterface
public interface GroupWorker {
  /** Called once, first, for a worker that needs to see the group's messages together. */
  default void begin(List<Received> messages) {}

  /** Throwing has the message come again after a pause. */
  Progress take(Received message);

  /** Called once, after the last message that was taken. */
  default void finish() {}
}
