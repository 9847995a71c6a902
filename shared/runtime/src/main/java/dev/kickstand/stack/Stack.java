package dev.kickstand.stack;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.aws.Aws;
import dev.kickstand.aws.CachedSecret;
import dev.kickstand.aws.SettingsSecret;
import dev.kickstand.aws.StackKey;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.SettingsCache;
import dev.kickstand.config.Config;
import dev.kickstand.http.Transport;
import dev.kickstand.ingest.KeyHistoryTable;
import dev.kickstand.kick.connector.KickConnector;
import dev.kickstand.ledger.Rankings;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.Connector;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.signing.KeyHistoryStore;
import dev.kickstand.store.Table;
import dev.kickstand.twitch.connector.TwitchConnector;
import dev.kickstand.work.WorkerPool;
import dev.kickstand.work.Workers;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What outlives an invocation: clients and caches. Making one reads nothing and calls nobody. */
public final class Stack {
  private static final long SETTINGS_KEPT_SECONDS = 300;
  private static final Duration KEY_KEPT = Duration.ofHours(1);

  private final Config environment;
  private final Clock clock;
  private final Log log;
  private final Metrics metrics;
  private final Aws aws;
  private final Config config;
  private final StackKey key;
  private final Map<Platform, Connector> connectors = new EnumMap<>(Platform.class);
  private final Lazy<HttpClient> http = new Lazy<>(Transport::newClient);
  private final SettingsCache settingsCache = new SettingsCache();
  private final Rankings rankings = new Rankings();
  private final WorkerPool pool = new WorkerPool();

  public Stack(Map<String, String> variables, Clock clock, Consumer<String> output) {
    this(variables, clock, output, List.of());
  }

  /** With connectors that take the place of the usual ones for their platforms. */
  public Stack(
      Map<String, String> variables,
      Clock clock,
      Consumer<String> output,
      List<Connector> substitutes) {
    this.environment = Config.of(variables);
    this.clock = clock;

    log = new Log(output, clock);
    metrics = new Metrics(output, clock, environment.find("STACK_NAME").orElse("kickstand"));
    aws = new Aws(environment);
    Duration kept =
        Duration.ofSeconds(
            environment.wholeNumber("SETTINGS_KEPT_SECONDS", 0).orElse(SETTINGS_KEPT_SECONDS));
    config = environment.orElse(new CachedSecret<>(this::readSettings, kept, clock, log));
    key =
        new StackKey(
            new CachedSecret<>(() -> readSecret(Resource.KEY_SECRET), KEY_KEPT, clock, log));
    KeyHistoryStore kickKeys = new KeyHistoryTable(table(Resource.DEDUPE_TABLE), Platform.KICK);
    Stream.concat(
            Stream.of(new KickConnector(kickKeys), new TwitchConnector()), substitutes.stream())
        .forEach(connector -> connectors.put(connector.platform(), connector));
  }

  /** The stack as Lambda describes it. Standard output is where CloudWatch reads bare JSON. */
  public static Stack ofThisProcess() {
    return new Stack(System.getenv(), Clock.systemUTC(), System.out::println);
  }

  /** The operator's settings: the environment's, and then the secret's. */
  public Config config() {
    return config;
  }

  /** The environment alone, which costs no read. */
  public Config environment() {
    return environment;
  }

  public Aws aws() {
    return aws;
  }

  public Clock clock() {
    return clock;
  }

  public Log log() {
    return log;
  }

  public Metrics metrics() {
    return metrics;
  }

  public WorkerPool pool() {
    return pool;
  }

  public Workers workers() {
    return new Workers(pool);
  }

  public AccessPolicy accessPolicy() {
    return new AccessPolicy(config);
  }

  public StackKey key() {
    return key;
  }

  public Table table(Resource table) {
    return new Table(aws::dynamoDb, () -> environment.require(table.name()), clock);
  }

  public FifoQueue queue(Resource queue) {
    return new FifoQueue(aws::sqs, () -> environment.require(queue.name()));
  }

  public Map<Platform, Connector> connectors() {
    return connectors;
  }

  public Transport transport(Deadline deadline) {
    Transport direct = new Transport(http, deadline);
    Optional<String> key = environment.find(Aws.ENDPOINT_KEY);
    return key.isEmpty()
        ? direct
        : direct.routed(
            new BridgeRoute(URI.create(environment.require(Aws.ENDPOINT_URL)), key.get())::apply);
  }

  public SettingsCache settingsCache() {
    return settingsCache;
  }

  public Rankings rankings() {
    return rankings;
  }

  private Config readSettings() {
    boolean hasSecret = environment.find(Resource.SETTINGS_SECRET.name()).isPresent();
    return Config.of(
        hasSecret ? SettingsSecret.parse(readSecret(Resource.SETTINGS_SECRET)) : Map.of());
  }

  private String readSecret(Resource secret) {
    String id = environment.require(secret.name());
    return requireNonNullElse(
        aws.secrets().getSecretValue(get -> get.secretId(id)).secretString(), "");
  }
}
