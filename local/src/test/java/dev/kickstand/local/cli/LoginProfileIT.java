package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.crypto.Digests;
import dev.kickstand.simulator.server.LoopbackServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a process of its own, since the SDK reads its profiles through the environment. */
@Tag("own-emulators")
class LoginProfileIT {
  private static final String SESSION = "arn:aws:iam::123456789012:user/operator";

  @Test
  void aProfileThatAwsLoginMadeSignsTheCalls(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("config"),
        "[profile mine]\nregion = eu-north-1\nlogin_session = " + SESSION + "\n");
    Files.writeString(
        folder.resolve(Digests.hex("SHA-256", SESSION.getBytes(UTF_8)) + ".json"),
        """
        {"accessToken": {"accessKeyId": "FROMLOGIN", "secretAccessKey": "s", "sessionToken": "t",
           "accountId": "123456789012", "expiresAt": "2099-01-01T00:00:00Z"},
         "tokenType": "aws_sigv4", "clientId": "c", "refreshToken": "r", "idToken": "i", "dpopKey": "k"}""");
    List<String> signatures = new CopyOnWriteArrayList<>();
    try (LoopbackServer aws =
        new LoopbackServer(
            0,
            request -> {
              signatures.add(request.header("authorization"));
              return Deployment.described(Map.of(), Map.of());
            })) {
      ProcessBuilder status =
          DevProcess.command(folder, "status", "--stack", "a", "--profile", "mine");
      status
          .environment()
          .putAll(
              Map.of(
                  "AWS_CONFIG_FILE", folder.resolve("config").toString(),
                  "AWS_SHARED_CREDENTIALS_FILE", folder.resolve("none").toString(),
                  "AWS_LOGIN_CACHE_DIRECTORY", folder.toString(),
                  "AWS_EC2_METADATA_DISABLED", "true",
                  "AWS_ENDPOINT_URL_SIGNIN", aws.origin().toString(),
                  "AWS_ENDPOINT_URL_CLOUDFORMATION", aws.origin().toString()));

      assertThat(status.start().inputReader(UTF_8).lines())
          .singleElement()
          .asString()
          .contains("has no outputs");
    }
    assertThat(signatures)
        .singleElement()
        .asString()
        .contains("Credential=FROMLOGIN/", "eu-north-1");
  }
}
