package dev.kickstand.local.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.emulator.template.QueueSource;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.Policies;
import dev.kickstand.local.harness.Samples;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.outbox.SandboxPermits;
import dev.kickstand.simulator.kick.KickSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a function needs besides its code, and the mistakes that only AWS would otherwise find. */
class TemplateTest {
  private static final Template TEMPLATE =
      Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of("PublishEvents", "true"));
  private static final Policies POLICIES = new Policies(TEMPLATE, Map.of());

  static Stream<Named<FunctionSpec>> functions() {
    return TEMPLATE.functions().stream().map(spec -> Named.of(spec.name(), spec));
  }

  @Test
  void everyFunctionModuleIsDeployed() throws IOException {
    List<String> modules =
        Pattern.compile("<module>(.+)</module>")
            .matcher(Files.readString(ProjectFolder.path().resolve("functions/pom.xml")))
            .results()
            .map(match -> match.group(1))
            .filter(name -> !name.equals("lambda"))
            .map(name -> "functions/" + name + "/target/function.zip")
            .toList();

    assertThat(TEMPLATE.functions())
        .map(FunctionSpec::codeUri)
        .containsExactlyInAnyOrderElementsOf(modules);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void hasASampleInput(FunctionSpec function) throws IOException {
    assertThat(Samples.of(function)).as("events/%s.json", function.name()).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void namesEachActionAndResourceThatItMayUse(FunctionSpec function) {
    assertThat(function.hasNoPermissions()).isEqualTo(function.name().equals("sandbox"));
    assertThat(function.property("Policies")).allMatch(policy -> policy.has("Statement"));
    assertThat(POLICIES.statements(function))
        .allSatisfy(
            statement -> {
              assertThat(statement.path("Effect").asText()).isEqualTo("Allow");
              // A socket's id cannot be known beforehand, and the account's quota is no resource.
              assertThat(
                      (statement.path("Action").toString() + statement.path("Resource"))
                          .replace("/@connections/*", "")
                          .replace("\"lambda:GetAccountSettings\"\"*\"", ""))
                  .doesNotContain("*");
            });
    assertThat(function.properties().path("Events").findValuesAsText("Type"))
        .as("an SQS event would grant every queue; use an EventSourceMapping")
        .doesNotContain("SQS");
  }

  @ParameterizedTest
  @MethodSource("functions")
  void startsFromALastingSnapshotIfSomeoneWaitsForIt(FunctionSpec function) {
    boolean awaited = !function.routes().isEmpty() || !TEMPLATE.sources(function).isEmpty();

    assertThat(function.startsFromSnapshot() || !awaited).as("SnapStart").isTrue();
    assertThat(function.property("AutoPublishAlias").isTextual())
        .as("AutoPublishAlias")
        .isEqualTo(function.startsFromSnapshot());
    assertThat(function.schedules()).as("a schedule").anyMatch(period -> period.toDays() < 7);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void getsANewVersionWhenAParameterChangesItsEnvironment(FunctionSpec function) {
    String description = function.property("VersionDescription").toString();
    for (String parameter :
        TEMPLATE.root().path("Parameters").propertyStream().map(Map.Entry::getKey).toList()) {
      if (function.startsFromSnapshot() && dependsOn(function.property("Environment"), parameter)) {
        assertThat(description).as("VersionDescription").contains("${" + parameter + "}");
      }
    }
  }

  private static boolean dependsOn(JsonNode expression, String parameter) {
    return expression.toString().contains(parameter)
        || expression.findValues("Fn::If").stream()
            .anyMatch(
                choice ->
                    dependsOn(
                        TEMPLATE.root().path("Conditions").path(choice.path(0).asText()),
                        parameter));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void fitsInANewAccountBesideASecondStack(FunctionSpec function) {
    assertThat(function.property("ReservedConcurrentExecutions").isMissingNode()).isTrue();
    assertThat(function.property("FunctionName").isMissingNode()).isTrue();
    assertThat(function.properties().findParents("ScheduleExpression"))
        .allMatch(schedule -> schedule.path("OmitName").asBoolean());
  }

  @Test
  void aQueueFeedsTheAliasAndGivesItTimeAndPermission() {
    assertThat(TEMPLATE.resources("AWS::Lambda::EventSourceMapping").values())
        .isNotEmpty()
        .allSatisfy(
            mapping -> {
              assertThat(mapping.at("/FunctionName/Ref").asText()).endsWith(".Alias");
              assertThat(mapping.at("/FunctionResponseTypes/0").asText())
                  .isEqualTo("ReportBatchItemFailures");
            });
    for (FunctionSpec function : TEMPLATE.functions()) {
      for (QueueSource source : TEMPLATE.sources(function)) {
        JsonNode queue = TEMPLATE.resources("AWS::SQS::Queue").get(source.queueId());
        assertThat(queue.path("VisibilityTimeout").asLong())
            .isGreaterThanOrEqualTo(6 * function.timeout().toSeconds());
        // Lambda polls with the function's role, which no recorded call shows.
        assertThat(
                POLICIES
                    .statements(function)
                    .filter(
                        statement ->
                            statement
                                .path("Resource")
                                .toString()
                                .contains(source.queueId() + ".Arn"))
                    .flatMap(statement -> Policies.each(statement.path("Action")))
                    .map(JsonNode::asText))
            .contains("sqs:ReceiveMessage", "sqs:DeleteMessage", "sqs:GetQueueAttributes");
      }
    }
  }

  @Test
  void throttlesRoutesThatExist() {
    assertThat(
            TEMPLATE
                .root()
                .at("/Resources/Api/Properties/RouteSettings")
                .propertyStream()
                .map(Map.Entry::getKey))
        .isNotEmpty()
        .isSubsetOf(
            TEMPLATE.functions().stream().flatMap(function -> function.routes().stream()).toList());
  }

  @Test
  void everyQueueThatNothingEmptiesAndEveryWayToLoseADeliveryHasAnAlarm() {
    assertThat(TEMPLATE.resources("AWS::CloudWatch::Alarm").values())
        .map(
            alarm ->
                alarm.path("MetricName").asText()
                    + " "
                    + alarm
                        .at("/Dimensions/0/Value")
                        .elements()
                        .next()
                        .toString()
                        .replaceAll("\\W+", " ")
                        .strip())
        .contains(
            "ApproximateNumberOfMessagesVisible UnsentQueue QueueName",
            "4xx Api",
            "5xx Api",
            "Throttles WebhookFunction");
  }

  @Test
  void aBudgetIsMadeOnlyWhenAskedFor() {
    Template budgeted =
        Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of("MonthlyBudget", "10"));

    assertThat(TEMPLATE.resources("AWS::Budgets::Budget")).isEmpty();
    assertThat(budgeted.resources("AWS::Budgets::Budget").get("Budget").findValues("Address"))
        .isNotEmpty()
        .allMatch(address -> address.path("Ref").asText().equals("AlarmEmail"));
  }

  @Test
  void alarmsWatchMetricsThatAreWritten() {
    assertThat(TEMPLATE.resources("AWS::CloudWatch::Alarm").values())
        .filteredOn(alarm -> alarm.path("Namespace").asText().equals(Metrics.NAMESPACE))
        .map(alarm -> alarm.path("MetricName").asText())
        .isNotEmpty()
        .isSubsetOf(Stream.of(Metric.values()).map(Metric::title).toList());
  }

  @Test
  void theDashboardIsJsonAndShowsEveryMetricAndFunction() {
    String shown =
        Json.OWN
            .tree(
                TEMPLATE
                    .root()
                    .at("/Resources/Dashboard/Properties/DashboardBody/Fn::Sub")
                    .asText())
            .toString();

    assertThat(shown)
        .contains(Stream.of(Metric.values()).map(Metric::title).toList())
        .contains(
            TEMPLATE.functions().stream()
                .map(function -> "${" + function.logicalId() + "}")
                .toList());
  }

  @Test
  void everyKickEventHasASampleDelivery() throws IOException {
    try (KickSimulator kick = new KickSimulator(Clock.systemUTC(), null)) {
      assertThat(kick.eventNames())
          .filteredOn(name -> !name.contains("."))
          .isNotEmpty()
          .allSatisfy(
              name ->
                  assertThat(Samples.FOLDER.resolve("webhook-kick-" + name + ".json")).exists());
    }
  }

  @Test
  void theWorkersAndTheSandboxLeaveTheWebhookTwoOfANewAccountsTenInvocations() {
    assertThat(
            TEMPLATE.functions().stream()
                    .flatMap(function -> TEMPLATE.sources(function).stream())
                    .mapToInt(QueueSource::concurrency)
                    .sum()
                + Math.max(
                    SandboxPermits.forQuota(10),
                    TEMPLATE.root().at("/Parameters/SandboxConcurrency/Default").asInt()))
        .isLessThanOrEqualTo(8);
  }

  @Test
  void theSandboxHasNoVariablesAndNoRoleButSamsOwn() {
    FunctionSpec sandbox =
        TEMPLATE.functions().stream()
            .filter(each -> each.name().equals("sandbox"))
            .findFirst()
            .orElseThrow();

    assertThat(sandbox.hasNoPermissions()).isTrue();
    assertThat(sandbox.environment(TEMPLATE.values(Map.of()))).isEmpty();
  }
}
