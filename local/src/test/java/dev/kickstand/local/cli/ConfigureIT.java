package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.aws.SettingsSecret;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.settings.StackSecret;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigureIT {
  private static final String HELD =
      "{\"TWITCH_CLIENT_ID\":\"twitch-id\",\"TWITCH_CLIENT_SECRET\":\"twitch-hush\",\"OWN\":{\"key\":\"own-hush\"}}";

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack().withoutPolling();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;
  private final StackSecret secret = new StackSecret(stack.operator());

  @BeforeEach
  void fillTheSecret() {
    secret.write(HELD);
  }

  @Test
  void addsToWhatTheSecretHoldsAndPrintsNoSecret() {
    Terminal.Result result =
        configure(
            """
        KICK_CLIENT_ID=kick-id
        KICK_CLIENT_SECRET=kick-hush
        TWITCH_CLIENT_SECRET=
        ALLOWED_CHANNELS=kick:ada
        AWS_SECRET_ACCESS_KEY=aws-hush
        """);
    assertThat(result.output())
        .containsPattern("TWITCH_CLIENT_SECRET +kept")
        .contains("added: kick:ada");
    assertThat(result.err()).contains("AWS_SECRET_ACCESS_KEY is not a setting");
    assertThat(result.out() + result.err()).doesNotContain("hush");
    assertThat(secret.text())
        .contains("kick-hush", "twitch-hush", "{\"key\":\"own-hush\"}")
        .doesNotContain("aws-hush");
  }

  @Test
  void aDryRunNeedsNoStackAndTakesAListCopiedFromAWebPage() {
    Terminal terminal = new Terminal(folder, stack.clock);
    terminal.write(".env", "ALLOWED_CHANNELS=kick:ada,\u00A0kick:1001\nYOUTUBE_API_KEY=hush\n");
    assertThat(terminal.run("configure", "--dry-run").output().lines())
        .containsExactly(
            "ALLOWED_CHANNELS=kick:ada,\u00A0kick:1001", "YOUTUBE_API_KEY=(hidden, 4 characters)");
  }

  @Test
  void writesNoNewVersionIfNothingChanges() {
    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () ->
                    assertThat(configure("TWITCH_CLIENT_ID=twitch-id").output())
                        .contains("Nothing to change"));
    assertThat(calls).extracting(AwsCall::action).containsOnly("GetSecretValue");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      KICK_CLIENT_SECRET=hush             | KICK_CLIENT_ID is not set
      TWICH_CLIENT_SECRET=hush            | it looks like TWITCH_CLIENT_SECRET
      PUBLIC_URL=https://me:hush@bot.test | PUBLIC_URL must be an origin
      KICK_CLIENT_ID=                     | gives no setting a value
      """)
  void aMistakeLeavesTheSecretAsItWas(String line, String cause) {
    assertThat(configure(line).cause()).contains(cause).doesNotContain("hush");
    assertThat(secret.text()).isEqualTo(HELD);
  }

  @Test
  void unsetRemovesButNeverHalfOfAPair() {
    assertThat(aws.run(folder, "configure", "--unset", "TWITCH_CLIENT_ID").cause())
        .contains("TWITCH_CLIENT_ID is not set");
    assertThat(
            aws.run(
                    folder,
                    "configure",
                    "--unset",
                    "TWITCH_CLIENT_ID",
                    "--unset",
                    "TWITCH_CLIENT_SECRET")
                .output())
        .containsPattern("TWITCH_CLIENT_ID +removed");
    assertThat(SettingsSecret.parse(secret.text())).containsOnlyKeys("OWN");
  }

  @Test
  void saysSoWhenItReplacesASecretThatCannotBeRead() {
    secret.write("KICK_CLIENT_SECRET=hush");
    assertThat(configure("ALLOWED_CHANNELS=kick:ada").output())
        .contains("not a JSON object", "AWSPREVIOUS")
        .doesNotContain("hush");
    assertThat(SettingsSecret.parse(secret.text())).containsOnlyKeys("ALLOWED_CHANNELS");
  }

  @Test
  void withNoOptionItConfiguresTheStackOfABareDeploy() {
    Terminal terminal = aws.terminal(folder);
    terminal.write(
        "samconfig.toml", "[default.global.parameters]\nstack_name = '" + Deployment.NAME + "'\n");
    assertThat(terminal.run("configure").cause()).contains("there is no .env");
    terminal.run("configure", terminal.write(".env.prod", "ALLOWED_CHANNELS=kick:ada")).output();
    assertThat(secret.text()).contains("kick:ada");
  }

  private Terminal.Result configure(String dotEnv) {
    aws.terminal(folder).write(".env", dotEnv);
    return aws.run(folder, "configure");
  }
}
