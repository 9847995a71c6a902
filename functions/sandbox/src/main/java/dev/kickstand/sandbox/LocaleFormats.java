package dev.kickstand.sandbox;

import static java.util.stream.Collectors.joining;

import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/**
 * The {@code toLocaleString} of numbers and dates, with the options that chat scripts use. Rhino's
 * own would group no digits, and show every time zone's clock as UTC.
 */
final class LocaleFormats {
  private LocaleFormats() {}

  static void addTo(Scriptable scope) {
    define(scope, "Number", "toLocaleString", LocaleFormats::number);
    defineForDates(scope, "toLocaleString", true, true);
    defineForDates(scope, "toLocaleDateString", true, false);
    defineForDates(scope, "toLocaleTimeString", false, true);
  }

  /** A call's receiver as a number, and its two arguments. */
  private record Call(double value, Locale locale, @Nullable Scriptable options) {
    Optional<String> option(String name) {
      return Optional.ofNullable(options)
          .map(all -> ScriptableObject.getProperty(all, name))
          .filter(LocaleFormats::isGiven)
          .map(Context::toString);
    }
  }

  private static void defineForDates(Scriptable scope, String name, boolean date, boolean time) {
    define(scope, "Date", name, call -> date(call, date, time));
  }

  private static void define(
      Scriptable scope, String type, String name, Function<Call, String> format) {
    LambdaFunction function =
        new LambdaFunction(
            scope,
            name,
            0,
            (context, within, self, arguments) -> {
              Locale locale =
                  arguments.length > 0 && isGiven(arguments[0])
                      ? Locale.forLanguageTag(Context.toString(arguments[0]))
                      : Locale.US;
              Scriptable options =
                  arguments.length > 1 && arguments[1] instanceof Scriptable given ? given : null;
              try {
                return format.apply(new Call(Context.toNumber(self), locale, options));
              } catch (DateTimeException | IllegalArgumentException e) {
                throw ScriptRuntime.rangeError(e.getMessage());
              }
            });
    ScriptableObject.putProperty(ScriptableObject.getClassPrototype(scope, type), name, function);
  }

  private static boolean isGiven(@Nullable Object value) {
    return value != null && !value.equals(Scriptable.NOT_FOUND) && !Undefined.isUndefined(value);
  }

  private static String number(Call call) {
    NumberFormat format = NumberFormat.getInstance(call.locale());
    call.option("minimumFractionDigits")
        .map(Integer::valueOf)
        .ifPresent(format::setMinimumFractionDigits);
    call.option("maximumFractionDigits")
        .map(Integer::valueOf)
        .ifPresent(format::setMaximumFractionDigits);
    format.setRoundingMode(RoundingMode.HALF_UP);
    return format.format(call.value());
  }

  private static String date(Call call, boolean withDate, boolean withTime) {
    if (Double.isNaN(call.value())) {
      return "Invalid Date";
    }
    ZoneId zone =
        call.option("timeZone").map(id -> ZoneId.of(id, ZoneId.SHORT_IDS)).orElse(ZoneOffset.UTC);
    String date = datePattern(call);
    String time = timePattern(call);
    boolean anyChosen = !date.isEmpty() || !time.isEmpty();
    List<String> patterns = new ArrayList<>();
    if (!date.isEmpty() || (withDate && !(withTime && anyChosen))) {
      patterns.add(
          date.isEmpty() ? usual(call, FormatStyle.SHORT, null).replaceAll("y+", "y") : date);
    }
    if (!time.isEmpty() || (withTime && !(withDate && anyChosen))) {
      patterns.add(
          onChosenClock(call, time.isEmpty() ? usual(call, null, FormatStyle.MEDIUM) : time));
    }
    return DateTimeFormatter.ofPattern(String.join(", ", patterns), call.locale())
        .format(Instant.ofEpochMilli((long) call.value()).atZone(zone));
  }

  private static String datePattern(Call call) {
    String month = field(call, "month", "M");
    boolean spelled = month.length() > 2;
    String day = present(spelled ? " " : "/", month, field(call, "day", "d"));
    return present(
        ", ",
        field(call, "weekday", "E"),
        present(spelled ? ", " : "/", day, field(call, "year", "y")));
  }

  private static String timePattern(Call call) {
    boolean twelveHours = usual(call, null, FormatStyle.SHORT).contains("a");
    String hour = field(call, "hour", twelveHours ? "h" : "H");
    String clock =
        present(
            ":",
            hour,
            call.option("minute").isPresent() ? "mm" : "",
            call.option("second").isPresent() ? "ss" : "");
    return twelveHours && !hour.isEmpty() ? clock + " a" : clock;
  }

  private static String onChosenClock(Call call, String pattern) {
    return switch (call.option("hour12").orElse("")) {
      case "false" -> pattern.replaceAll("h+", "HH").replaceAll(".?a", "");
      case "true" -> pattern.contains("H") ? pattern.replaceAll("H+", "h") + " a" : pattern;
      default -> pattern;
    };
  }

  private static String field(Call call, String name, String letter) {
    return letter.repeat(
        call.option(name)
            .map(style -> List.of("numeric", "2-digit", "short", "long").indexOf(style) + 1)
            .orElse(0));
  }

  private static String usual(Call call, @Nullable FormatStyle date, @Nullable FormatStyle time) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        date, time, IsoChronology.INSTANCE, call.locale());
  }

  private static String present(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(joining(separator));
  }
}
