package dev.kickstand.bot.template;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** The nesting of JavaScript: its brackets, strings, templates, regexes and comments. */
final class ScriptNesting implements Nesting {
  /** After these a slash begins a regex, and after anything else it divides. */
  private static final Pattern BEFORE_REGEX =
      Pattern.compile(
          "(?:^|[(\\[{,;:=!&|?*%<>~^]|(?<![+-])[+-]|\\b(?:eval|return|typeof|case|else|of|in))\\s*$");

  private static final int LOOK_BACK = 24;

  private enum Inside {
    BRACKETS,
    APOSTROPHES,
    QUOTES,
    TEMPLATE,
    REGEX,
    REGEX_CLASS,
    BLOCK_COMMENT
  }

  private final Deque<Inside> open = new ArrayDeque<>();

  /** A command is one line, so brackets count in such a comment too, or nothing would end it. */
  private boolean inLineComment;

  @Override
  public int read(String source, int at) {
    char next = source.charAt(at);
    Inside inside = requireNonNullElse(open.peek(), Inside.BRACKETS);
    if (next == '\\' && inside != Inside.BRACKETS && inside != Inside.BLOCK_COMMENT) {
      return 2;
    }
    return switch (inside) {
      case BRACKETS -> readCode(source, at);
      case APOSTROPHES -> leaveAt("'", source, at);
      case QUOTES -> leaveAt("\"", source, at);
      case TEMPLATE ->
          source.startsWith("${", at) ? enter(Inside.BRACKETS, 2) : leaveAt("`", source, at);
      case REGEX -> next == '[' ? enter(Inside.REGEX_CLASS, 1) : leaveAt("/", source, at);
      case REGEX_CLASS -> leaveAt("]", source, at);
      case BLOCK_COMMENT -> leaveAt("*/", source, at);
    };
  }

  @Override
  public boolean isOutermost() {
    return open.isEmpty();
  }

  /** Within backticks, a dollar and a brace are JavaScript's own. */
  @Override
  public boolean admitsVariable(char bracket) {
    return bracket == '(' || !open.contains(Inside.TEMPLATE);
  }

  private int readCode(String source, int at) {
    char next = source.charAt(at);
    if ("([{".indexOf(next) >= 0) {
      return enter(Inside.BRACKETS, 1);
    }
    if (")]}".indexOf(next) >= 0) {
      open.poll();
      return 1;
    }
    if (inLineComment || source.startsWith("//", at)) {
      inLineComment = next != '\n';
      return 1;
    }
    return switch (next) {
      case '\'' -> enter(Inside.APOSTROPHES, 1);
      case '"' -> enter(Inside.QUOTES, 1);
      case '`' -> enter(Inside.TEMPLATE, 1);
      case '/' -> readSlash(source, at);
      default -> 1;
    };
  }

  private int readSlash(String source, int at) {
    if (source.startsWith("/*", at)) {
      return enter(Inside.BLOCK_COMMENT, 2);
    }
    String before = source.substring(Math.max(0, at - LOOK_BACK), at);
    return BEFORE_REGEX.matcher(before).find() ? enter(Inside.REGEX, 1) : 1;
  }

  private int enter(Inside inside, int length) {
    open.push(inside);
    return length;
  }

  private int leaveAt(String end, String source, int at) {
    if (!source.startsWith(end, at)) {
      return 1;
    }
    open.pop();
    return end.length();
  }
}
