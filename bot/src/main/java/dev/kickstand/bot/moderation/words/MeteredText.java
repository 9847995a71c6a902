package dev.kickstand.bot.moderation.words;

/** Text that notes how far it has been read. */
final class MeteredText implements CharSequence {
  private final String text;
  private int furthest;

  MeteredText(String text) {
    this.text = text;
  }

  /** The highest index that was read since the last call. */
  int takeFurthest() {
    int reached = furthest;
    furthest = 0;
    return reached;
  }

  @Override
  public char charAt(int index) {
    furthest = Math.max(furthest, index);
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
