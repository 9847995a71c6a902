package dev.kickstand.local.targets;

import dev.kickstand.aws.Aws;
import dev.kickstand.config.Config;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where on AWS a stack is. Whatever is null is left to the environment and the SDK. */
public record AwsAccount(@Nullable String region, @Nullable String profile) {
  /** For an emulator, with which {@link Aws} looks for nothing by itself. */
  private static final List<String> PASSED_ON =
      List.of("AWS_ENDPOINT_URL", "AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY");

  public AwsAccount orElse(AwsAccount other) {
    return new AwsAccount(
        region != null ? region : other.region, profile != null ? profile : other.profile);
  }

  /** Never the shell's own settings, which would hide those in the stack's secret. */
  public Map<String, String> variables(Map<String, String> shell) {
    Config given = Config.of(shell);
    Map<String, String> variables = new HashMap<>(shell);
    variables.keySet().retainAll(PASSED_ON);
    // The AWS and SAM command lines read AWS_DEFAULT_REGION, and the Java SDK does not.
    Optional.ofNullable(region)
        .or(() -> given.find("AWS_REGION"))
        .or(() -> given.find("AWS_DEFAULT_REGION"))
        .ifPresent(chosen -> variables.put("AWS_REGION", chosen));
    if (profile != null) {
      variables.put("AWS_PROFILE", profile);
    }
    return variables;
  }
}
