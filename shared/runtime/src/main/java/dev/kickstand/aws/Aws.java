package dev.kickstand.aws;

import dev.kickstand.cache.Lazy;
import dev.kickstand.config.Config;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.ProfileCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.profiles.ProfileFile;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.secretsmanager.SecretsManagerClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** The AWS clients of one process, each built on first use. */
public final class Aws {
  /** Stands in for AWS, like {@code AWS_ENDPOINT_URL}, which it beats. It may be empty. */
  public static final String ENDPOINT_URL = "KICKSTAND_ENDPOINT_URL";

  /** The access key that this endpoint asks for. */
  public static final String ENDPOINT_KEY = "KICKSTAND_ENDPOINT_KEY";

  /** Short enough that a webhook which finds SQS hanging still has time to spill. */
  private static final Duration READ_TIMEOUT = Duration.ofSeconds(3);

  private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(1);

  static {
    // The JDK keeps five idle connections to a host. A batch's calls side by side would each shake
    // hands anew.
    System.getProperties().putIfAbsent("http.maxConnections", "64");
    // It closes them after five seconds, so a quiet stack would shake hands for most calls. This is
    // under the minute that the SDK's own pools allow. Platform calls go by another client, since a
    // stale socket there is an unknown outcome.
    System.getProperties().putIfAbsent("http.keepAlive.time.server", "50");
    if ("".equals(System.getenv("AWS_ENDPOINT_URL"))) {
      // The SDK would take it for an address, and throw a NullPointerException.
      System.setProperty("aws.ignoreConfiguredEndpointUrls", "true");
    }
  }

  private final Config environment;
  private final Lazy<DynamoDbClient> dynamoDb = new Lazy<>(() -> build(DynamoDbClient.builder()));
  private final Lazy<SqsClient> sqs = new Lazy<>(() -> build(SqsClient.builder()));
  private final Lazy<SecretsManagerClient> secrets =
      new Lazy<>(() -> build(SecretsManagerClient.builder()));

  public Aws(Config environment) {
    this.environment = environment;
  }

  public DynamoDbClient dynamoDb() {
    return dynamoDb.get();
  }

  public SqsClient sqs() {
    return sqs.get();
  }

  public SecretsManagerClient secrets() {
    return secrets.get();
  }

  /** A client of any service, set up like the others. */
  public <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> C build(B builder) {
    return build(builder, READ_TIMEOUT);
  }

  public <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> C build(
      B builder, Duration readTimeout) {
    Optional<URI> emulator =
        environment.origin(ENDPOINT_URL).or(() -> environment.origin("AWS_ENDPOINT_URL"));
    environment.find("AWS_REGION").map(Region::of).ifPresent(builder::region);
    // Only an operator's command names a profile. It then beats keys in the environment.
    Optional<String> profile = environment.find("AWS_PROFILE");
    profile.map(ProfileCredentialsProvider::create).ifPresent(builder::credentialsProvider);
    emulator.ifPresent(endpoint -> useEmulator(builder, endpoint));
    return builder
        .httpClientBuilder(
            UrlConnectionHttpClient.builder()
                .connectionTimeout(CONNECT_TIMEOUT)
                .socketTimeout(readTimeout))
        .overrideConfiguration(
            options -> {
              options.retryStrategy(AwsRetryStrategy.standardRetryStrategy());
              profile.ifPresent(options::defaultProfileName);
              if (emulator.isPresent()) {
                options.defaultProfileFile(ProfileFile.aggregator().build());
              }
            })
        .build();
  }

  /** With an emulator, nothing looks for real credentials or asks a metadata service. */
  private void useEmulator(AwsClientBuilder<?, ?> builder, URI endpoint) {
    builder.endpointOverride(endpoint);
    builder.region(Region.of(environment.find("AWS_REGION").orElse("us-east-1")));
    builder.credentialsProvider(
        StaticCredentialsProvider.create(
            AwsBasicCredentials.create(
                environment
                    .find(ENDPOINT_KEY)
                    .or(() -> environment.find("AWS_ACCESS_KEY_ID"))
                    .orElse("test"),
                environment.find("AWS_SECRET_ACCESS_KEY").orElse("test"))));
  }
}
