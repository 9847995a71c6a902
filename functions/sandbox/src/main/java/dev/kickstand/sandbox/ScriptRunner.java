package dev.kickstand.sandbox;

import dev.kickstand.api.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Gives a script one second, on a thread of its own. The engine looks at the time between
 * instructions, but a single one, such as a power of a huge BigInt, can take any time.
 *
 * @param onRunaway is to end the process, since nothing less stops such a thread
 */
record ScriptRunner(Runnable onRunaway) {
  private static final Duration LIMIT = Duration.ofSeconds(1);
  private static final Duration TIME_TO_STOP = Duration.ofMillis(750);

  private static final String SAMPLE =
      """
      const a = [1, 2].map(n => `${n}`.replace(/\\d/g, 'x').toUpperCase()), {length} = a;
      JSON.stringify(new Map([[a, new Date().toLocaleString()]])) + Math.random().toLocaleString()
      """;

  static void warmUp() {
    try {
      new ScriptEngine(Deadline.none())
          .run(
              List.of(SAMPLE + "+", ""),
              List.of(ScriptValue.fetched("{a: 1}", false)),
              new SplittableRandom(0));
    } catch (PartFailedException e) {
      throw new IllegalStateException("the engine does not work", e);
    }
  }

  String run(List<String> code, List<ScriptValue> values, RandomGenerator random, Deadline overall)
      throws PartFailedException {
    Deadline deadline = Deadline.after(LIMIT).within(overall);
    if (!deadline.allows(Duration.ZERO)) {
      throw new PartFailedException("eval had no time left");
    }
    return TimedTask.run(
        "eval",
        () -> new ScriptEngine(deadline).run(code, values, random),
        deadline.remaining().plus(TIME_TO_STOP),
        onRunaway);
  }
}
