package dev.kickstand.local.doctor;

import dev.kickstand.aws.Aws;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.emulator.template.QueueSource;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.SandboxPermits;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.AccountLimit;

/**
 * Holds a stack's workers against the account's quota of Lambda invocations at once.
 *
 * @see <a href="https://docs.aws.amazon.com/lambda/latest/dg/lambda-concurrency.html">Lambda's
 *     guide</a>
 */
public record ConcurrencyCheck(Findings findings) {
  /** What the workers must leave free. */
  private static final int WEBHOOK_SHARE = 2;

  /** Lambda also caps requests a second, at this many times the quota. */
  private static final int REQUESTS_PER_INVOCATION = 10;

  /** New accounts get 10 or 50, and others 1,000. */
  private static final int ROOMY = 100;

  /** An event source mapping takes no lower limit. */
  private static final int FEWEST_FOR_A_QUEUE = 2;

  private static final Duration READ_TIMEOUT = Duration.ofSeconds(20);

  /** A parameter that is not among these has its default. */
  public void run(Aws aws, Map<String, String> parameters) {
    try (LambdaClient lambda = aws.build(LambdaClient.builder(), READ_TIMEOUT)) {
      AccountLimit limit = lambda.getAccountSettings().accountLimit();
      Integer quota =
          limit == null
              ? null
              : limit.unreservedConcurrentExecutions() == null
                  ? limit.concurrentExecutions()
                  : limit.unreservedConcurrentExecutions();
      if (quota == null) {
        unknown("Lambda named none");
      } else {
        judge(quota, lambda.serviceClientConfiguration().region().id(), parameters);
      }
    } catch (SdkException e) {
      unknown(Words.shortened(Log.describe(e), 200));
    }
  }

  private void judge(int quota, String region, Map<String, String> parameters) {
    Template template = Template.read(ProjectFolder.path().resolve("template.yaml"), parameters);
    List<QueueSource> queues =
        template.functions().stream()
            .flatMap(function -> template.sources(function).stream())
            .toList();
    int polling = queues.stream().mapToInt(QueueSource::concurrency).sum();
    int named =
        Integer.parseInt(
            template.values(Map.of()).text(Json.OWN.object().put("Ref", "SandboxConcurrency")));
    int workers = polling + (named > 0 ? named : SandboxPermits.forQuota(quota));
    int most = Math.max(quota - WEBHOOK_SHARE, FEWEST_FOR_A_QUEUE * queues.size());
    String account =
        "The account may run "
            + TextFormat.count(quota, "Lambda invocation")
            + " at once in "
            + region;
    String ask =
        "ask for 1,000 \"Concurrent executions\" (L-B99A9384), which is free: https://console.aws.amazon.com/servicequotas/home/services/lambda/quotas/L-B99A9384?region="
            + region;
    // The sandbox runs only for scripts, so a stack from before it can still be upgraded.
    if (polling > most) {
      findings.fault(
          account
              + ", and the workers could take "
              + workers
              + ". Lambda would throttle the webhook, and Kick does not send a delivery again",
          "Keep twice WorkerConcurrency, plus EffectConcurrency and SandboxConcurrency, at "
              + most
              + " or less, or first "
              + ask);
    } else if (quota < ROOMY || workers > most) {
      findings.warning(
          account
              + ", and about "
              + quota * REQUESTS_PER_INVOCATION
              + " a second. Busy workers and the sandbox leave the webhook "
              + Math.max(0, quota - workers)
              + ", and a delivery that Lambda throttles is lost",
          "Before a busy channel goes live, " + ask);
    } else {
      findings.ok(account + ", of which the workers take at most " + workers);
    }
  }

  private void unknown(String why) {
    findings.warning(
        "The account's Lambda quota could not be read (" + why + ")",
        "The caller needs lambda:GetAccountSettings. A new account may run only 10 invocations at once.");
  }
}
