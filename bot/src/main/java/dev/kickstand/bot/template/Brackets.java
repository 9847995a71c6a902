package dev.kickstand.bot.template;

/** The nesting of an address, in which a quotation mark means nothing. */
final class Brackets implements Nesting {
  private final char open;
  private final char close;
  private int depth;

  Brackets(char open, char close) {
    this.open = open;
    this.close = close;
  }

  @Override
  public int read(String source, int at) {
    depth += source.charAt(at) == open ? 1 : source.charAt(at) == close ? -1 : 0;
    return 1;
  }

  @Override
  public boolean isOutermost() {
    return depth == 0;
  }
}
