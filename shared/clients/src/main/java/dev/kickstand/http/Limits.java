package dev.kickstand.http;

import java.net.URI;
import java.util.Collection;
import java.util.regex.Pattern;

/** A platform's limits, checked before the call because its own 400 seldom names the field. */
public final class Limits {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");
  private static final Pattern ORIGIN = Pattern.compile("https?://[^/?#@]+/?");

  private Limits() {}

  public static long range(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          what + " must be " + least + " to " + most + ", not " + value);
    }
    return value;
  }

  public static long positive(String what, long value) {
    if (value < 1) {
      throw new IllegalArgumentException(what + " must be at least 1, not " + value);
    }
    return value;
  }

  /** Counts code points, which keeps within each way that the platforms have counted. */
  public static String length(String what, String text, int least, int most) {
    range("the length of " + what, text.codePointCount(0, text.length()), least, most);
    return text;
  }

  /** Shortens instead of refusing, for text that must not stop the call, such as a ban's reason. */
  public static String cut(String text, int most) {
    int kept = Math.min(text.codePointCount(0, text.length()), most);
    return text.substring(0, text.offsetByCodePoints(0, kept));
  }

  public static String notBlank(String what, String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException(what + " must not be blank");
    }
    return text;
  }

  /** All are checked before the first batch, so that a bad one leaves nothing half done. */
  public static Collection<String> ids(String what, Collection<String> ids) {
    ids.forEach(id -> id(what, id));
    return ids;
  }

  public static Collection<Long> userIds(Collection<Long> ids) {
    ids.forEach(id -> positive("a user id", id));
    return ids;
  }

  /** A path would be dropped without a word, since every endpoint's own starts at the root. */
  public static URI origin(URI origin) {
    if (origin.getHost() == null || !ORIGIN.matcher(origin.toString()).matches()) {
      throw new IllegalArgumentException(
          "an origin is like https://example.com, with no path or query");
    }
    return origin;
  }

  /** An id that goes into a path, where any other character could name another endpoint. */
  public static String id(String what, String id) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException(what + " is 1 to 64 letters, digits, '-' or '_'");
    }
    return id;
  }
}
