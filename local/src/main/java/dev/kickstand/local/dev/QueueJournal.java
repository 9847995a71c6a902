package dev.kickstand.local.dev;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Format;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Keeps a file for each queued message, since ElasticMQ forgets its own when the process ends. */
final class QueueJournal implements Cloud {
  private final Cloud cloud;
  private final Path folder;
  private final AtomicLong sequence = new AtomicLong();
  private final Map<String, Object> lockOfQueue = new ConcurrentHashMap<>();

  /** A message can be received and deleted before the answer to its send has named it. */
  private final Map<String, CompletableFuture<Path>> fileOfMessage = new ConcurrentHashMap<>();

  private final Map<String, String> messageOfReceipt = new ConcurrentHashMap<>();

  private record SavedMessage(int v, String queue, String group, String id, String body) {}

  QueueJournal(Cloud cloud, Path folder) {
    this.cloud = cloud;
    this.folder = folder;
  }

  /**
   * Queues again what the last run left. Call it once the queues exist, and before they are used.
   */
  void restore(SqsClient sqs) {
    try {
      Files.createDirectories(folder);
      List<Path> files;
      try (Stream<Path> listing = Files.list(folder)) {
        files =
            listing
                .filter(file -> file.getFileName().toString().matches("\\d+\\.json"))
                .sorted()
                .toList();
      }
      files.forEach(
          file -> sequence.set(Long.parseLong(file.getFileName().toString().replace(".json", ""))));
      for (Path file : files) {
        // A file that was cut short belongs to a send that was never answered.
        JsonNode json = Json.OWN.treeOrMissing(Files.readString(file));
        if (json.isObject()) {
          SavedMessage kept = Json.OWN.read(json, SavedMessage.class);
          Format.check(kept.v(), file.toString());
          String url = sqs.getQueueUrl(get -> get.queueName(kept.queue())).queueUrl();
          new FifoQueue(() -> sqs, () -> url).send(kept.group(), kept.id(), kept.body());
        }
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public WebResponse answer(AwsCall call) {
    try {
      return switch (call.target()) {
        case "AmazonSQS.SendMessage", "AmazonSQS.SendMessageBatch" -> sendInOrder(call);
        case "AmazonSQS.ReceiveMessage" -> receive(call);
        case "AmazonSQS.DeleteMessageBatch" -> delete(call);
        default -> cloud.answer(call);
      };
    } catch (IOException e) {
      return AwsCall.failure(
          500, "InternalError", "cannot write to " + folder + ": " + e.getMessage());
    }
  }

  /** One at a time for each queue, so that the files have its order. */
  private WebResponse sendInOrder(AwsCall call) throws IOException {
    JsonNode request = call.json();
    synchronized (
        lockOfQueue.computeIfAbsent(request.path("QueueUrl").asText(), url -> new Object())) {
      return send(call, request);
    }
  }

  private WebResponse send(AwsCall call, JsonNode request) throws IOException {
    Map<String, Path> fileOfEntry = new HashMap<>();
    for (JsonNode entry : entries(request, "Entries")) {
      SavedMessage kept =
          new SavedMessage(
              Format.VERSION,
              request.path("QueueUrl").asText().replaceFirst(".*/", ""),
              entry.path("MessageGroupId").asText(),
              entry.path("MessageDeduplicationId").asText(),
              entry.path("MessageBody").asText());
      Path file =
          folder.resolve(String.format(Locale.ROOT, "%015d.json", sequence.incrementAndGet()));
      fileOfEntry.put(entry.path("Id").asText(), Files.writeString(file, Json.OWN.write(kept)));
    }
    WebResponse response = cloud.answer(call);
    for (JsonNode sent : entries(Json.OWN.treeOrMissing(response.body()), "Successful")) {
      String id = sent.path("MessageId").asText();
      String entry = sent.path("Id").asText();
      if (!id.isEmpty() && fileOf(id).complete(requireNonNull(fileOfEntry.get(entry)))) {
        fileOfEntry.remove(entry);
      }
    }
    for (Path refusedOrDuplicate : fileOfEntry.values()) {
      Files.delete(refusedOrDuplicate);
    }
    return response;
  }

  private CompletableFuture<Path> fileOf(String messageId) {
    return fileOfMessage.computeIfAbsent(messageId, id -> new CompletableFuture<>());
  }

  /** A batch call's list, or a single call as its own entry. */
  private static Iterable<JsonNode> entries(JsonNode json, String list) {
    return json.has(list) ? json.path(list) : List.of(json);
  }

  private WebResponse receive(AwsCall call) {
    WebResponse response = cloud.answer(call);
    for (JsonNode message : Json.OWN.treeOrMissing(response.body()).path("Messages")) {
      messageOfReceipt.put(
          message.path("ReceiptHandle").asText(), message.path("MessageId").asText());
    }
    return response;
  }

  private WebResponse delete(AwsCall call) throws IOException {
    for (JsonNode entry : call.json().path("Entries")) {
      String id = messageOfReceipt.remove(entry.path("ReceiptHandle").asText());
      if (id != null) {
        Future<?> unused =
            fileOf(id)
                .thenAccept(
                    file -> {
                      fileOfMessage.remove(id);
                      // One that stays is queued again at the next start, and is then a duplicate
                      // like any other.
                      boolean unusedResult = file.toFile().delete();
                    });
      }
    }
    return cloud.answer(call);
  }
}
