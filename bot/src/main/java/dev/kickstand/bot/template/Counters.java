package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Settings;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A channel's named counters. A command's own counter has the command's name. */
public record Counters(Settings settings, Memory memory) {
  static final int MAX_NAME = 64;

  private static final Pattern AMOUNT = Pattern.compile("([+-]?)\\d{1,12}");

  /** A count, and the start that it was counted from. A new start makes it obsolete. */
  record Count(long start, long value) {}

  public static Counters of(Channel channel) {
    return new Counters(channel.settings(), channel.memory());
  }

  /** The name under which a counter is kept: {@code deaths} for {@code !Deaths}. */
  public static String key(String name) {
    return Words.fold(name).replaceFirst("^!+", "");
  }

  public static boolean isName(String name) {
    return !name.isEmpty() && name.length() <= MAX_NAME;
  }

  /** Reads an amount: with a sign it is added, and without one it sets the counter. */
  public static Optional<LongUnaryOperator> step(String typed) {
    Matcher signed = AMOUNT.matcher(typed);
    if (!signed.matches()) {
      return Optional.empty();
    }
    long amount = Long.parseLong(typed);
    boolean sets = signed.group(1).isEmpty();
    return Optional.of(count -> sets ? amount : count + amount);
  }

  public long get(String name) {
    return value(memory.get("count:" + key(name), Count.class), start(name));
  }

  /** Returns the new value. A retried handler gets the same one again. */
  public long change(String name, LongUnaryOperator step) {
    long start = start(name);
    return memory
        .update(
            "count:" + key(name),
            Count.class,
            stored -> new Count(start, step.applyAsLong(value(stored, start))))
        .value();
  }

  private long start(String name) {
    return settings.get(CounterStarts.SETTING).values().getOrDefault(key(name), 0L);
  }

  private static long value(Optional<Count> stored, long start) {
    return stored.filter(count -> count.start() == start).map(Count::value).orElse(start);
  }
}
