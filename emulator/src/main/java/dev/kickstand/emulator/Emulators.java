package dev.kickstand.emulator;

import dev.kickstand.http.WebResponse;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.elasticmq.rest.sqs.SQSRestServer;
import org.elasticmq.rest.sqs.SQSRestServerBuilder;
import org.jspecify.annotations.Nullable;

/** ElasticMQ for SQS, dynalite for DynamoDB, and the secrets, all on loopback. */
public final class Emulators implements Cloud, AutoCloseable {
  static {
    // The runner must still reach the queues while it shuts down.
    System.setProperty("pekko.jvm-shutdown-hooks", "off");
    System.setProperty("pekko.daemonic", "on");
    System.setProperty("pekko.loglevel", "OFF");
    System.setProperty("pekko.stdout-loglevel", "OFF");
    // Its default pools and timer spend more on waking each other than on the queues.
    System.setProperty("pekko.scheduler.tick-duration", "100ms");
    for (String pool : List.of("default", "internal")) {
      System.setProperty(
          "pekko.actor." + pool + "-dispatcher.fork-join-executor.parallelism-min", "2");
      System.setProperty(
          "pekko.actor." + pool + "-dispatcher.fork-join-executor.parallelism-max", "2");
    }
  }

  private final Dynalite dynalite;
  private final SQSRestServer elasticMq;
  private final Map<String, Cloud> services;

  /**
   * Starts them.
   *
   * @param home the root of the sources or of the release archive, which hold dynalite
   * @param tables the folder that keeps the tables, or null to keep them in memory
   */
  public Emulators(Path home, @Nullable Path tables) {
    dynalite = new Dynalite(home, tables);
    elasticMq = SQSRestServerBuilder.withInterface("127.0.0.1").withDynamicPort().start();
    int port = elasticMq.waitUntilStarted().localAddress().getPort();
    services =
        Map.of(
            "sqs", new LongPolls(new Endpoint(URI.create("http://127.0.0.1:" + port))),
            "dynamodb", new Endpoint(dynalite.awaitAddress()),
            "secretsmanager", new SecretStore());
  }

  @Override
  public WebResponse answer(AwsCall call) {
    Cloud service = services.get(call.service());
    return service == null
        ? AwsCall.failure(
            400, "UnknownOperationException", "the local stack has no " + call.service())
        : service.answer(call);
  }

  @Override
  public void close() {
    dynalite.close();
    elasticMq.stopAndGetFuture().apply();
  }
}
