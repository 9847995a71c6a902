package dev.kickstand.lambda.priming;

/** Takes a second copy of a function, built on the stage's stack, through its usual work. */
@FunctionalInterface
public interface Rehearsal {
  /** Throws if the work did not go as usual, since part of the code then stayed cold. */
  void run(Stage stage);
}
