package dev.kickstand.http;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.URI;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParamsTest {
  private static final URI ORIGIN = URI.create("https://api.example.test");

  @Test
  void repeatsKeysAndLeavesOutNulls() {
    Params query = Params.of("q", "a b+c").and("cursor", null).andEach("id", List.of(1, 2));

    assertThat(query.at(ORIGIN, "/x"))
        .hasToString("https://api.example.test/x?q=a%20b%2Bc&id=1&id=2");
    assertThat(Params.NONE.at(ORIGIN, "/x")).hasToString("https://api.example.test/x");
  }

  @Test
  void readsBareKeysAndStraySeparators() {
    Params query = Params.parse("&a&b=1=2&&b=x+y");

    assertThat(query.names()).containsExactly("a", "b");
    assertThat(query.first("a")).contains("");
    assertThat(query.all("b")).containsExactly("1=2", "x y");
  }

  @Test
  void anyTextSurvivesAnAddress() {
    int[] alphabet = "a &=?#%+/.\n\"é語🎉".codePoints().toArray();
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String text =
          random
              .ints(random.nextInt(12), 0, alphabet.length)
              .mapToObj(i -> Character.toString(alphabet[i]))
              .collect(joining());

      assertThat(Params.parse(Params.of("q", text).at(ORIGIN, "/x").getRawQuery()).all("q"))
          .containsExactly(text);
    }
  }

  @Test
  void refusesABrokenEscape() {
    assertThatIllegalArgumentException().isThrownBy(() -> Params.parse("a=%zz"));
  }
}
