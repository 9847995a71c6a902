package dev.kickstand.sender;

import dev.kickstand.aws.Aws;
import dev.kickstand.cache.Lazy;
import dev.kickstand.log.Log;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.AccountLimit;

/**
 * How many Lambda invocations the account may run at once. It is read once an hour, so a raised
 * quota counts by itself.
 */
final class AccountQuota {
  private static final int OF_A_NEW_ACCOUNT = 10;
  private static final Duration KEPT = Duration.ofHours(1);
  private static final Duration READ_TIMEOUT = Duration.ofSeconds(2);

  private final Lazy<LambdaClient> lambda;
  private final Clock clock;
  private int quota = OF_A_NEW_ACCOUNT;
  private Instant readAgainAt = Instant.MIN;

  AccountQuota(Aws aws, Clock clock) {
    this.lambda = new Lazy<>(() -> aws.build(LambdaClient.builder(), READ_TIMEOUT));
    this.clock = clock;
  }

  /** The last known one if Lambda does not say. */
  synchronized int get(Log log) {
    if (clock.instant().isAfter(readAgainAt)) {
      readAgainAt = clock.instant().plus(KEPT);
      try {
        quota =
            Optional.ofNullable(lambda.get().getAccountSettings().accountLimit())
                .map(AccountLimit::unreservedConcurrentExecutions)
                .orElse(quota);
      } catch (SdkException e) {
        log.warn("the account's quota was not read, and is taken to be " + quota, e);
      }
    }
    return quota;
  }
}
