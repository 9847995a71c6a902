package dev.kickstand.handler;

import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** One use of a {@link Variable} in a message. Kickstand implements it. */
public interface VariableContext {
  Channel channel();

  Event event();

  /** The name of the command, timer, greeting or reward that the message belongs to. */
  String messageName();

  /** Whom the message is about: the caller, the follower, or for a timer the streamer. */
  User user();

  /** The words that this user typed after the command, or into the reward. */
  List<String> input();

  /**
   * The variable's own arguments. A variable inside one is filled in when that one is first read.
   */
  List<String> arguments();

  /** Gives the same numbers when the event is retried. */
  RandomGenerator random();

  /** The stream, asked about once for a message. Absent if the platform did not answer. */
  Optional<Controls.StreamInfo> stream();
}
