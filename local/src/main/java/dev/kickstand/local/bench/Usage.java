package dev.kickstand.local.bench;

import static java.util.stream.Collectors.toMap;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Amounts of what is billed. */
record Usage(Map<Item, Double> amounts) {
  static final Usage NONE = new Usage(Map.of());

  /** Nothing here can time AWS, so a function is taken to last as long as its calls, at 1 GB. */
  private static final double DOLLARS_A_MILLISECOND = 0.0000133334 / 1000;

  /** What Lambda itself logs about each invocation. */
  private static final int REPORT_BYTES = 300;

  /** With its list price in us-east-1, in dollars. */
  enum Item {
    REQUESTS(1.00e-6),
    INVOCATIONS(0.20e-6 + 2 * DOLLARS_A_MILLISECOND + REPORT_BYTES * 0.50e-9),
    AWS_CALLS(10 * DOLLARS_A_MILLISECOND),
    PLATFORM_CALLS(150 * DOLLARS_A_MILLISECOND),
    SQS_CALLS(0.50e-6),
    READ_UNITS(0.125e-6),
    WRITE_UNITS(0.625e-6),
    SECRET_READS(5e-6),
    LOG_BYTES(0.50e-9);

    private final double price;

    Item(double price) {
      this.price = price;
    }
  }

  double of(Item item) {
    return amounts.getOrDefault(item, 0.0);
  }

  Usage plus(Item item, double amount) {
    return plus(new Usage(Map.of(item, amount)));
  }

  Usage plus(Usage other) {
    return new Usage(
        Stream.of(Item.values()).collect(toMap(item -> item, item -> of(item) + other.of(item))));
  }

  Usage without(Item item) {
    return plus(item, -of(item));
  }

  Usage times(double factor) {
    return new Usage(
        Stream.of(Item.values()).collect(toMap(item -> item, item -> of(item) * factor)));
  }

  double dollars() {
    return dollars(Item.values());
  }

  double dollars(Item... items) {
    return Stream.of(items).mapToDouble(item -> of(item) * item.price).sum();
  }

  String breakdown() {
    return String.format(
        Locale.ROOT,
        "API %.2f, Lambda %.2f, SQS %.2f, DynamoDB %.2f, secret reads %.2f, logs %.2f",
        dollars(Item.REQUESTS),
        dollars(Item.INVOCATIONS, Item.AWS_CALLS, Item.PLATFORM_CALLS),
        dollars(Item.SQS_CALLS),
        dollars(Item.READ_UNITS, Item.WRITE_UNITS),
        dollars(Item.SECRET_READS),
        dollars(Item.LOG_BYTES));
  }
}
