package dev.kickstand.lambda.priming;

/** Takes a second copy of a function, built on the priming stack, through its usual work. */
@FunctionalInterface
public interface PrimingRun {
  /** Throws if the work did not go as usual, since part of the code then stayed cold. */
  void run(PrimingStack priming);
}
