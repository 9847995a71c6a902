package dev.kickstand.local.targets;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.aws.Aws;
import dev.kickstand.config.Config;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.profiles.ProfileFile;

/** Where on AWS a stack is. Whatever is null is left to the environment and the SDK. */
public record AwsAccount(@Nullable String region, @Nullable String profile) {
  /** For an emulator, with which {@link Aws} looks for nothing by itself. */
  private static final List<String> PASSED_ON =
      List.of("AWS_ENDPOINT_URL", "AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY");

  public AwsAccount orElse(AwsAccount other) {
    return new AwsAccount(
        region != null ? region : other.region, profile != null ? profile : other.profile);
  }

  /** Absent if no region is set on this machine, where the SDK would ask EC2's metadata service. */
  public Optional<Aws> open(Map<String, String> shell) {
    Config variables = Config.of(variables(shell));
    boolean placed =
        variables.find("AWS_REGION").or(() -> variables.find("AWS_ENDPOINT_URL")).isPresent()
            || ProfileFile.defaultProfileFile()
                .profile(requireNonNullElse(profile, shell.getOrDefault("AWS_PROFILE", "default")))
                .flatMap(found -> found.property("region"))
                .isPresent();
    return placed ? Optional.of(new Aws(variables)) : Optional.empty();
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
