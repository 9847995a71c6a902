package dev.kickstand.bot.moderation.text;

/**
 * What a text is made of, counted as a reader would.
 *
 * @param length its characters, with a run of blanks as one and none at either end
 * @param letters letters and digits of any script
 * @param symbols punctuation, drawing characters, and accents piled higher than any language does
 */
public record CharacterCounts(
    int length, int letters, int capitals, int lowercaseLetters, int symbols, int emoji) {
  private static final int MARKS_PER_LETTER = 3;
  private static final int JOINER = 0x200D;

  /** Names after {@code @} add to the length alone, since the sender did not choose them. */
  public static CharacterCounts of(String text) {
    Counter counter = new Counter();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      counter.add(c);
      at += Character.charCount(c);
    }
    return counter.counts();
  }

  private static final class Counter {
    private static final int LONGEST_NAME = 25;

    private int length;
    private int letters;
    private int capitals;
    private int lowercaseLetters;
    private int symbols;
    private int emoji;
    private int marks;
    private int nameLeft;
    private int previous = ' ';
    private boolean afterBlank = true;
    private boolean halfAFlag;

    void add(int c) {
      if (Characters.isBlank(c)) {
        length += afterBlank ? 0 : 1;
        afterBlank = true;
        nameLeft = 0;
      } else if (!Characters.isInvisible(c)) {
        addVisible(c);
        afterBlank = false;
      }
      previous = c;
    }

    private void addVisible(int c) {
      if (Characters.isAttached(c)) {
        symbols += ++marks > MARKS_PER_LETTER ? 1 : 0;
        return;
      }
      marks = 0;
      if (continuesEmoji(c)) {
        return;
      }
      length++;
      if (isPartOfName(c)) {
        return;
      }
      if (isEmoji(c)) {
        emoji++;
      } else if (Character.isLetterOrDigit(c)) {
        letters++;
        capitals += Character.isUpperCase(c) ? 1 : 0;
        lowercaseLetters += Character.isLowerCase(c) ? 1 : 0;
      } else {
        symbols++;
      }
    }

    private boolean isPartOfName(int c) {
      boolean inName = nameLeft > 0 && (c == '_' || Character.isLetterOrDigit(c));
      nameLeft = inName ? nameLeft - 1 : c == '@' && afterBlank ? LONGEST_NAME : 0;
      return inName;
    }

    private boolean continuesEmoji(int c) {
      boolean regional = c >= 0x1F1E6 && c <= 0x1F1FF;
      boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
      halfAFlag = regional && !halfAFlag;
      return regional
          ? !halfAFlag
          : !afterBlank && (skinTone || (previous == JOINER && isEmoji(c)));
    }

    private static boolean isEmoji(int c) {
      return (c >= 0x1F000 && c <= 0x1FAFF) || (c >= 0x2600 && c <= 0x27BF) || c == 0x2B50;
    }

    CharacterCounts counts() {
      int trimmed = afterBlank ? Math.max(0, length - 1) : length;
      return new CharacterCounts(trimmed, letters, capitals, lowercaseLetters, symbols, emoji);
    }
  }
}
