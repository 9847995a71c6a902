package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.api.Tokens;
import dev.kickstand.grant.GrantId;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every test class searches its own run for secrets. This shows that the search can find them. */
class LeaksIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  @ParameterizedTest
  @EnumSource(Platform.class)
  void aPlantedSecretIsFoundAndARealRunHoldsNone(Platform platform) {
    Streamer streamer = stack.connect(platform);
    streamer.chat("!title");
    assertThat(streamer.heard()).hasSize(1);
    Tokens tokens =
        stack.grantStore().open(GrantId.of(streamer.id()), streamer.grant().orElseThrow().pair());
    List<String> secrets =
        List.of(
            tokens.accessToken(),
            tokens.refreshToken(),
            stack.operator().config().require(platform.name() + "_CLIENT_SECRET"));

    assertThat(stack.leaks().in(secrets.stream().map(secret -> "{\"oops\":\"" + secret + "\"}")))
        .hasSize(3);

    assertThat(stack.leaks().in(stack.everythingWritten())).isEmpty();
    assertThat(stack.everythingWritten())
        .as("logs, pages, queues and tables are all searched")
        .anyMatch(text -> text.contains("verified and stored"))
        .anyMatch(text -> text.contains("statusCode"))
        .anyMatch(text -> text.contains("MessageBody"))
        .anyMatch(text -> text.contains("sealed"));
  }
}
