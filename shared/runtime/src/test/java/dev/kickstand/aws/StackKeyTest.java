package dev.kickstand.aws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.config.ConfigException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

class StackKeyTest {
  private final StackKey key = new StackKey(() -> "the stack's secret");

  @Test
  void sealedTextOpensOnlyWithItsKeyAndForItsOwner() {
    String sealed = key.seal("tökén", "kick:1");

    assertThat(key.open(sealed, "kick:1")).isEqualTo("tökén");
    assertThat(key.seal("tökén", "kick:1")).isNotEqualTo(sealed);
    assertThatThrownBy(() -> key.open(sealed, "kick:2")).isInstanceOf(ConfigException.class);
    assertThatThrownBy(() -> new StackKey(() -> "another").open(sealed, "kick:1"))
        .isInstanceOf(ConfigException.class);
  }

  @Test
  void anyChangedOrMissingByteIsNoticed() {
    byte[] sealed = Base64.getDecoder().decode(key.seal("token", "kick:1"));
    for (int i = 0; i < sealed.length; i++) {
      byte[] changed = sealed.clone();
      changed[i] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(sealed, i))) {
        assertThatThrownBy(() -> key.open(Base64.getEncoder().encodeToString(damaged), "kick:1"))
            .isInstanceOf(ConfigException.class);
      }
    }
  }

  @Test
  void eachPurposeHasASecretOfItsOwn() {
    assertThat(key.derive("one"))
        .isEqualTo(key.derive("one"))
        .isNotEqualTo(key.derive("two"))
        .matches("[\\w-]{43}");
  }
}
