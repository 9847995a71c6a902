package dev.kickstand.bot.template;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The functions of {@link Arithmetic}, by math.js's names. */
final class MathFunctions {
  private MathFunctions() {}

  interface Function {
    double of(double[] x, RandomGenerator random);
  }

  /** The empty name is that of plain parentheses. */
  static Optional<Function> named(String name, int arguments) {
    if (arguments > 0 && (name.equals("min") || name.equals("max"))) {
      return Optional.of(
          (x, random) ->
              Arrays.stream(x).reduce(name.equals("min") ? Math::min : Math::max).orElseThrow());
    }
    Function function =
        switch (name + "/" + arguments) {
          case "/1" -> (x, random) -> x[0];
          case "abs/1" -> (x, random) -> Math.abs(x[0]);
          case "sign/1" -> (x, random) -> Math.signum(x[0]);
          case "floor/1" -> (x, random) -> Math.floor(x[0]);
          case "ceil/1" -> (x, random) -> Math.ceil(x[0]);
          case "fix/1" -> (x, random) -> x[0] - x[0] % 1;
          case "round/1" -> (x, random) -> rounded(x[0], 0);
          case "round/2" -> (x, random) -> rounded(x[0], x[1]);
          case "sqrt/1" -> (x, random) -> Math.sqrt(x[0]);
          case "cbrt/1" -> (x, random) -> Math.cbrt(x[0]);
          case "pow/2" -> (x, random) -> Math.pow(x[0], x[1]);
          case "mod/2" -> (x, random) -> modulo(x[0], x[1]);
          case "exp/1" -> (x, random) -> Math.exp(x[0]);
          case "log/1" -> (x, random) -> Math.log(x[0]);
          case "log/2" -> (x, random) -> Math.log(x[0]) / Math.log(x[1]);
          case "log2/1" -> (x, random) -> Math.log(x[0]) / Math.log(2);
          case "log10/1" -> (x, random) -> Math.log10(x[0]);
          case "sin/1" -> (x, random) -> Math.sin(x[0]);
          case "cos/1" -> (x, random) -> Math.cos(x[0]);
          case "tan/1" -> (x, random) -> Math.tan(x[0]);
          case "random/0" -> (x, random) -> random.nextDouble();
          case "random/1", "random/2" -> MathFunctions::between;
          case "randomint/1", "randomint/2" -> (x, random) -> Math.floor(between(x, random));
          default -> null;
        };
    return Optional.ofNullable(function);
  }

  /** With the sign of the divisor. */
  static double modulo(double dividend, double divisor) {
    return dividend - divisor * Math.floor(dividend / divisor);
  }

  private static double between(double[] bounds, RandomGenerator random) {
    double lowest = bounds.length == 1 ? 0 : bounds[0];
    return lowest + random.nextDouble() * (bounds[bounds.length - 1] - lowest);
  }

  private static double rounded(double value, double places) {
    double scale = Math.pow(10, Math.floor(places));
    return Math.signum(value) * Math.floor(Math.abs(value) * scale + 0.5) / scale;
  }
}
