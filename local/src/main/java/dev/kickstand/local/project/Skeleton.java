package dev.kickstand.local.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The resources that a project's text files are made from. */
final class Skeleton {
  private static final Pattern PLACEHOLDER = Pattern.compile("@([\\w-]+)@");

  private Skeleton() {}

  /** Replaces each {@code @name@} with its value. */
  static byte[] fill(String resource, UnaryOperator<String> values) throws IOException {
    try (InputStream text = requireNonNull(Skeleton.class.getResourceAsStream(resource))) {
      return PLACEHOLDER
          .matcher(new String(text.readAllBytes(), UTF_8))
          .replaceAll(found -> Matcher.quoteReplacement(values.apply(found.group(1))))
          .getBytes(UTF_8);
    }
  }
}
