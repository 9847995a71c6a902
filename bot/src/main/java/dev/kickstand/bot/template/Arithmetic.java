package dev.kickstand.bot.template;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.handler.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An expression of {@code $(math)}, in the usual part of math.js. It is on doubles, where libraries
 * use big numbers, so that no viewer's {@code 9^9^9} can hold up the channel.
 */
final class Arithmetic {
  private static final int MAX_TOKENS = 300;
  private static final MathContext SHOWN = new MathContext(15);
  private static final Pattern TOKEN =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?|[a-z]+\\d*|\\*\\*|[^\\s\"']");

  private final Deque<String> tokens;
  private final Term whole;

  private interface Term {
    double value(RandomGenerator random);
  }

  private Arithmetic(List<String> tokens) {
    this.tokens = new ArrayDeque<>(tokens);
    whole = sum();
    if (!this.tokens.isEmpty()) {
      throw malformed();
    }
  }

  static Arithmetic parse(String text) {
    List<String> tokens =
        TOKEN.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
    if (tokens.size() > MAX_TOKENS) {
      throw new BadInputException("takes up to " + MAX_TOKENS + " numbers and signs");
    }
    return new Arithmetic(tokens);
  }

  String result(RandomGenerator random) {
    double value = whole.value(random);
    if (!Double.isFinite(value)) {
      throw new BadInputException("has no result");
    }
    BigDecimal rounded = new BigDecimal(value, SHOWN).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
  }

  private Term sum() {
    return chain(this::product, Map.of("+", Double::sum, "-", (a, b) -> a - b));
  }

  private Term product() {
    DoubleBinaryOperator times = (a, b) -> a * b;
    DoubleBinaryOperator over = (a, b) -> a / b;
    return chain(
        this::signed,
        Map.of(
            "*",
            times,
            "x",
            times,
            "×",
            times,
            "/",
            over,
            "÷",
            over,
            "%",
            MathFunctions::modulo,
            "mod",
            MathFunctions::modulo));
  }

  private Term chain(Supplier<Term> operand, Map<String, DoubleBinaryOperator> operators) {
    Term left = operand.get();
    while (!tokens.isEmpty() && operators.containsKey(tokens.getFirst())) {
      left = applied(requireNonNull(operators.get(tokens.removeFirst())), left, operand.get());
    }
    return left;
  }

  private Term signed() {
    if (take("-")) {
      Term positive = signed();
      return random -> -positive.value(random);
    }
    Term base = take("+") ? signed() : atom();
    return take("^") || take("**") ? applied(Math::pow, base, signed()) : base;
  }

  private Term atom() {
    String token = requireNonNullElse(tokens.pollFirst(), "");
    if (token.matches("\\.?\\d.*|pi|e")) {
      double number =
          token.equals("pi") ? Math.PI : token.equals("e") ? Math.E : Double.parseDouble(token);
      return random -> number;
    }
    boolean isGroup = token.equals("(");
    if (!isGroup && !take("(")) {
      throw malformed();
    }
    List<Term> arguments = arguments();
    MathFunctions.Function function =
        MathFunctions.named(isGroup ? "" : token, arguments.size())
            .orElseThrow(Arithmetic::malformed);
    return random ->
        function.of(arguments.stream().mapToDouble(each -> each.value(random)).toArray(), random);
  }

  private List<Term> arguments() {
    List<Term> arguments = new ArrayList<>();
    while (!take(")")) {
      if (!arguments.isEmpty() && !take(",")) {
        throw malformed();
      }
      arguments.add(sum());
    }
    return arguments;
  }

  private boolean take(String token) {
    return token.equals(tokens.peekFirst()) && tokens.remove(token);
  }

  private static Term applied(DoubleBinaryOperator operator, Term left, Term right) {
    return random -> operator.applyAsDouble(left.value(random), right.value(random));
  }

  private static BadInputException malformed() {
    return new BadInputException("needs an expression such as 2 + 3 * 4");
  }
}
