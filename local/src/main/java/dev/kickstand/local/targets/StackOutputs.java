package dev.kickstand.local.targets;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.kickstand.aws.Aws;
import dev.kickstand.local.CommandException;
import java.time.Duration;
import java.util.Map;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.cloudformation.model.CloudFormationException;
import software.amazon.awssdk.services.cloudformation.model.Output;
import software.amazon.awssdk.services.cloudformation.model.Parameter;
import software.amazon.awssdk.services.cloudformation.model.Stack;

/** What CloudFormation says of a deployed stack. */
record StackOutputs(
    String stack,
    String region,
    String state,
    Map<String, String> values,
    Map<String, String> parameters) {
  private static final Duration READ_TIMEOUT = Duration.ofSeconds(20);

  static StackOutputs read(String name, Aws aws) {
    try (CloudFormationClient client = aws.build(CloudFormationClient.builder(), READ_TIMEOUT)) {
      return describe(name, client);
    } catch (SdkException e) {
      throw new CommandException(explain(name, e), e);
    }
  }

  String require(String output) {
    String value = values.get(output);
    if (value == null) {
      throw new CommandException(
          values.isEmpty()
              ? "the stack " + stack + " has no outputs; its state is " + state
              : "the stack "
                  + stack
                  + " has no output "
                  + output
                  + "; is it a Kickstand stack of this release?");
    }
    return value;
  }

  private static StackOutputs describe(String name, CloudFormationClient client) {
    String region = client.serviceClientConfiguration().region().id();
    try {
      Stack found = client.describeStacks(describe -> describe.stackName(name)).stacks().get(0);
      return new StackOutputs(
          name,
          region,
          found.stackStatusAsString(),
          found.outputs().stream().collect(toMap(Output::outputKey, Output::outputValue)),
          found.parameters().stream()
              .collect(
                  toMap(
                      Parameter::parameterKey,
                      each -> requireNonNullElse(each.parameterValue(), ""))));
    } catch (CloudFormationException e) {
      // CloudFormation has no error code of its own for this.
      if (String.valueOf(e.getMessage()).contains("does not exist")) {
        throw new CommandException(
            "there is no stack "
                + name
                + " in "
                + region
                + "; check --region and --profile, or run ./kickstand deploy",
            e);
      }
      throw e;
    }
  }

  /** The SDK's messages for these two list every place that it looked in. */
  private static String explain(String name, SdkException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.startsWith("Unable to load region")) {
      return "no AWS region is set; give --region, set AWS_REGION, or check the profile's name";
    }
    if (message.startsWith("Unable to load credentials")) {
      return "no usable AWS credentials were found; give --profile, or sign in with aws login, aws sso login or aws configure";
    }
    return "cannot read the stack " + name + ": " + message;
  }
}
