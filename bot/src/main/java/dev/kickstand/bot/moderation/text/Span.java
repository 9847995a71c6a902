package dev.kickstand.bot.moderation.text;

/** A part of a string, as {@link String#substring(int, int)} takes it. */
public record Span(int start, int end) {
  public String in(String text) {
    return text.substring(start, end);
  }

  public boolean covers(Span other) {
    return start <= other.start && other.end <= end;
  }
}
