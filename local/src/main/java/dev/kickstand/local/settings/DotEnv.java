package dev.kickstand.local.settings;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a .env file as shells, editors and Windows write it. Errors never quote a value. */
public final class DotEnv {
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:export\\h+|set\\h+|\\$env:)?([A-Za-z_][A-Za-z0-9_]*)\\h*=(?!=)(.*)", Pattern.DOTALL);

  /** Curly quotes are what a word processor or a chat app makes of straight ones. */
  private static final Pattern QUOTED =
      Pattern.compile("(?:\"(.*?)\"|'(.*?)'|[“”](.*?)[“”]|[‘’](.*?)[‘’])\\h*(?:#.*)?");

  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\p{Cf}]+|(?<![\\h\\p{Cf}])[\\h\\p{Cf}]+$");
  private static final int MAX_BYTES = 64 * 1024;

  private DotEnv() {}

  public static Map<String, String> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new CommandException(file + " is over 64 KiB, which is more than a secret can hold");
      }
      return parse(bytes.length == 0 ? "" : TextFile.of(bytes).text(), file);
    } catch (IOException e) {
      throw new CommandException("cannot read " + file + ": " + Log.describe(e), e);
    } catch (BadFileException e) {
      throw new CommandException(file + ": " + e.getMessage(), e);
    }
  }

  /** As in a shell, a later line wins. */
  private static Map<String, String> parse(String text, Path file) {
    Map<String, String> settings = new LinkedHashMap<>();
    List<String> lines = text.lines().map(DotEnv::trim).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
        continue;
      }
      String place = file + ", line " + (i + 1);
      Matcher assignment = ASSIGNMENT.matcher(lines.get(i));
      if (!assignment.matches()) {
        throw new CommandException(place + ": expected NAME=value");
      }
      settings.put(assignment.group(1).toUpperCase(Locale.ROOT), value(assignment.group(2), place));
    }
    return settings;
  }

  private static String value(String raw, String place) {
    String value = trim(raw);
    Matcher quoted = QUOTED.matcher(value);
    if (quoted.matches()) {
      return trim(
          IntStream.rangeClosed(1, 4)
              .mapToObj(quoted::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow());
    }
    if (!value.isEmpty() && "\"'“”‘’".indexOf(value.charAt(0)) >= 0) {
      throw new CommandException(place + ": a quote is not closed, or text follows it");
    }
    return trim(raw.replaceFirst("\\h#.*", ""));
  }

  private static String trim(String text) {
    return PADDING.matcher(text).replaceAll("");
  }
}
