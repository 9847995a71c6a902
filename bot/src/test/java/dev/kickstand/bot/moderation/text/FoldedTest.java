package dev.kickstand.bot.moderation.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldedTest {
  private static final int[] INVISIBLE = {
    0x00AD, 0x034F, 0x200B, 0x200D, 0x202E, 0x206D, 0xFE0F, 0xFEFF, 0xE0000
  };
  private static final int[][] BLOCKS = {
    {0x20, 0x7F},
    {0x20, 0x7F},
    {0xA0, 0x530},
    {0x590, 0x700},
    {0x900, 0x980},
    {0xE00, 0xE80},
    {0x1E00, 0x2500},
    {0x3040, 0x3100},
    {0xAC00, 0xAD00},
    {0xFB00, 0xFFF0},
    {0x1D400, 0x1D800},
    {0x1F100, 0x1F650}
  };

  private final Random random = new Random(11);

  private static String fold(String text) {
    return Folded.of(text).text();
  }

  private Stream<String> texts() {
    return Stream.generate(
            () -> Stream.generate(this::character).limit(random.nextInt(20)).collect(joining()))
        .limit(3_000);
  }

  private String character() {
    int[] block = BLOCKS[random.nextInt(BLOCKS.length)];
    return Character.toString(random.nextInt(block[0], block[1]));
  }

  @Test
  void foldingTwiceChangesNothing() {
    texts().forEach(text -> assertThat(fold(fold(text))).as(text).isEqualTo(fold(text)));
  }

  @Test
  void invisibleCharactersChangeNothing() {
    texts()
        .forEach(
            text -> {
              String padded =
                  text.codePoints()
                      .mapToObj(
                          c ->
                              Character.toString(c)
                                  + Character.toString(INVISIBLE[random.nextInt(INVISIBLE.length)]))
                      .collect(joining());
              assertThat(fold(padded)).as(text).isEqualTo(fold(text));
            });
  }

  @Test
  void everyLetterFoldsLikeItsOtherCaseAndItsDecomposition() {
    List<String> apart =
        IntStream.range(0, 0x1F000)
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .filter(
                letter ->
                    Stream.of(
                                letter,
                                letter.toLowerCase(Locale.ROOT),
                                Character.toString(Character.toUpperCase(letter.codePointAt(0))),
                                Normalizer.normalize(letter, Normalizer.Form.NFD))
                            .map(FoldedTest::fold)
                            .distinct()
                            .count()
                        > 1)
            .toList();

    assertThat(apart).isEmpty();
  }

  @Test
  void anyMixOfDisguisesFoldsToThePlainWord() {
    for (int round = 0; round < 3_000; round++) {
      String word = random.ints(8, 'a', 'z' + 1).mapToObj(Character::toString).collect(joining());
      StringBuilder disguised = new StringBuilder();
      for (int c : word.chars().toArray()) {
        int[] alphabets = {'a', 'A', 'ａ', 'Ａ', 'ⓐ', 0x1D41A, 0x1D5D4, 0x1F170};
        disguised.appendCodePoint(alphabets[random.nextInt(alphabets.length)] + c - 'a');
        random.ints(random.nextInt(3), 0x300, 0x370).forEach(disguised::appendCodePoint);
      }
      assertThat(fold(disguised.toString())).isEqualTo(word);
    }
  }

  @Test
  void everyPartLeadsBackToWhatItCameFrom() {
    texts()
        .map(Folded::of)
        .filter(folded -> !folded.text().isEmpty())
        .forEach(
            folded -> {
              int start = random.nextInt(folded.text().length());
              int end = random.nextInt(start, folded.text().length()) + 1;
              // The Han character in front keeps a leading mark from being dropped as decoration.
              String source = "字" + folded.source(start, end).in(folded.original());
              assertThat(fold(source)).contains(folded.text().substring(start, end));
            });
  }
}
