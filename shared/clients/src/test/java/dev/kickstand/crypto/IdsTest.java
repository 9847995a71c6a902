package dev.kickstand.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdsTest {
  /** The example of RFC 7636, appendix B. */
  @Test
  void sha256IsPkcesChallenge() {
    assertThat(Ids.sha256("dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"))
        .isEqualTo("E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM");
  }

  @Test
  void randomIdsAreUrlSafeAndDistinct() {
    assertThat(Stream.generate(Ids::random).limit(500))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[\\w-]{43}"));
    assertThat(Stream.generate(Ids::shortRandom).limit(500))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[\\w-]{16}"));
  }

  @Test
  void partsCannotRunIntoEachOther() {
    assertThat(
            List.of(
                Ids.of("ab", "c"),
                Ids.of("a", "bc"),
                Ids.of("abc"),
                Ids.of("abc", ""),
                Ids.of("2:ab1:c")))
        .doesNotHaveDuplicates();
  }

  /** Stored claims are keyed by these, so a release that changed them would repeat events. */
  @Test
  void aDerivedIdIsStable() {
    assertThat(Ids.of("kick", "é")).isEqualTo("39772fb2c9395b27eb55088c451e845c");
  }

  @Test
  void comparesWholeSecrets() {
    assertThat(Ids.same("secret", "secret")).isTrue();
    assertThat(List.of("secreT", "secre", "")).noneMatch(other -> Ids.same("secret", other));
  }
}
