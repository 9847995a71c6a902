package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;

import dev.kickstand.emulator.AwsCall;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.targets.DataFolder;
import dev.kickstand.local.targets.RunningStack;
import dev.kickstand.simulator.server.LoopbackServer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Presents a test stack as one on AWS. A loopback endpoint answers CloudFormation and Lambda as
 * their wire protocols do, and passes every other call to the emulators. Register it after the
 * stack.
 */
public final class Deployment implements BeforeAllCallback, AfterAllCallback {
  static final String NAME = "kickstand-test";
  private static final Pattern INVOKE = Pattern.compile("/2015-03-31/functions/(\\w+)/invocations");

  private final TestStack stack;
  private LoopbackServer server;

  /** What it was deployed with, and how many invocations its account may run at once. */
  final Map<String, String> parameters = new ConcurrentHashMap<>();

  volatile int quota = 1000;

  public Deployment(TestStack stack) {
    this.stack = stack;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    server = new LoopbackServer(0, this::serve);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    server.close();
  }

  /** A terminal whose AWS is this endpoint. */
  Terminal terminal(Path folder) {
    Terminal terminal = new Terminal(folder, stack.clock);
    terminal.variables.put("AWS_ENDPOINT_URL", server.origin().toString());
    return terminal;
  }

  /** Runs a command with --stack. */
  public Terminal.Result run(Path folder, String... arguments) {
    return terminal(folder)
        .run(
            Stream.concat(Stream.of(arguments), Stream.of("--stack", NAME)).toArray(String[]::new));
  }

  private WebResponse serve(LoopbackServer.Request request) {
    Matcher invoke = INVOKE.matcher(request.path());
    if (invoke.matches()) {
      return invoke(invoke.group(1));
    }
    if (request.path().contains("/account-settings")) {
      return accountSettings(quota);
    }
    String target = request.header("x-amz-target");
    return target.isEmpty()
        ? describe(Params.parse(request.text()).first("StackName").orElseThrow())
        : stack.aws().answer(new AwsCall("operator", target, request.text()));
  }

  /** A quota of 0 stands for a caller who may not ask. */
  static WebResponse accountSettings(int quota) {
    return quota == 0
        ? WebResponse.of(403, "application/json", "{\"Message\": \"not authorized\"}")
            .header("x-amzn-ErrorType", "AccessDeniedException")
        : WebResponse.of(
            200,
            "application/json",
            Json.OWN.write(
                Map.of(
                    "AccountLimit",
                    Map.of(
                        "ConcurrentExecutions", quota, "UnreservedConcurrentExecutions", quota))));
  }

  /** Makes the stack look like one that {@code dev} runs on this data folder. */
  void announce(Path data) {
    DataFolder.writePrivately(
        data.resolve(RunningStack.FILE),
        Json.OWN.write(
            new RunningStack(
                ProcessHandle.current().pid(),
                false,
                server.origin(),
                "",
                stack.runner().operatorEnvironment())));
  }

  private WebResponse invoke(String function) {
    try {
      return WebResponse.of(200, "application/json", Json.OWN.write(stack.run(function)));
    } catch (CommandException e) {
      return new WebResponse(
          200,
          Map.of("X-Amz-Function-Error", "Unhandled"),
          List.of(),
          Json.OWN.write(Map.of("errorMessage", e.getMessage())));
    }
  }

  private WebResponse describe(String name) {
    if (!name.equals(NAME) && !name.equals("something-else")) {
      return WebResponse.of(
          400,
          "text/xml",
          "<ErrorResponse><Error><Type>Sender</Type><Code>ValidationError</Code><Message>Stack with id %s does not exist</Message></Error></ErrorResponse>"
              .formatted(name));
    }
    return described(name.equals(NAME) ? outputs() : Map.of("Bucket", "pictures"), parameters);
  }

  static WebResponse described(Map<String, String> outputs, Map<String, String> parameters) {
    return WebResponse.of(
        200,
        "text/xml",
        """
   <DescribeStacksResponse><DescribeStacksResult><Stacks><member>
   <StackStatus>CREATE_COMPLETE</StackStatus><Outputs>%s</Outputs><Parameters>%s</Parameters>
   </member></Stacks></DescribeStacksResult></DescribeStacksResponse>"""
            .formatted(members("Output", outputs), members("Parameter", parameters)));
  }

  private static String members(String kind, Map<String, String> values) {
    return values.entrySet().stream()
        .map(
            each ->
                "<member><%1$sKey>%2$s</%1$sKey><%1$sValue>%3$s</%1$sValue></member>"
                    .formatted(kind, each.getKey(), each.getValue()))
        .collect(joining());
  }

  private Map<String, String> outputs() {
    Map<String, String> outputs = new HashMap<>(stack.runner().references());
    outputs.putAll(
        Map.of(
            "ApiUrl",
            stack.runner().origin().toString(),
            "RefresherFunction",
            "refresher",
            "ReconcilerFunction",
            "reconciler",
            "TickerFunction",
            "ticker"));
    return outputs;
  }
}
