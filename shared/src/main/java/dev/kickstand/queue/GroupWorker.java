package dev.kickstand.queue;

/** Takes the messages that one group has in a batch, in order and on one thread. */
@FunctionalInterface
public interface GroupWorker {
  /** Throwing has the message come again after a pause. */
  Progress take(Received message);

  /** Called once, after the last message that was taken. */
  default void finish() {}
}
