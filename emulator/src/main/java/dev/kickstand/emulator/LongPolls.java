package dev.kickstand.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Does a receive's waiting in front of ElasticMQ. Its own long poll spins, and takes a whole core,
 * for as long as messages stand behind a batch of their group, which under load is always.
 */
final class LongPolls implements Cloud {
  /** How soon a message is noticed whose visibility timeout has lapsed. */
  private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

  private static final int FULL_BATCH = 10;

  private final Cloud sqs;
  private final Map<String, Waiters> queues = new ConcurrentHashMap<>();

  /** One queue's waiting receives. */
  private static final class Waiters {
    /** Only one of them asks, so a message does not wake them all. */
    final Semaphore turn = new Semaphore(1, true);

    final Semaphore news = new Semaphore(0);

    /** Groups with a batch out, whose next messages are no news. */
    final Set<String> lent = ConcurrentHashMap.newKeySet();

    volatile boolean hasHidden;
  }

  LongPolls(Cloud sqs) {
    this.sqs = sqs;
  }

  @Override
  public WebResponse answer(AwsCall call) {
    JsonNode request = call.json();
    Waiters waiters =
        queues.computeIfAbsent(
            request.path("QueueUrl").asText().replaceFirst(".*/", ""), name -> new Waiters());
    if (call.action().equals("ReceiveMessage")) {
      return receive(call, (ObjectNode) request, waiters);
    }
    WebResponse response = sqs.answer(call);
    if (call.action().matches("(DeleteMessage|ChangeMessageVisibility).*")) {
      waiters.lent.clear();
      waiters.hasHidden |= call.action().startsWith("Change");
      waiters.news.release();
    } else if (call.action().startsWith("SendMessage")
        && !waiters.lent.containsAll(request.findValuesAsText("MessageGroupId"))) {
      waiters.news.release();
    }
    return response;
  }

  private WebResponse receive(AwsCall call, ObjectNode request, Waiters waiters) {
    Deadline wait = Deadline.after(Duration.ofSeconds(request.path("WaitTimeSeconds").asInt()));
    AwsCall atOnce =
        new AwsCall(
            call.caller(), call.target(), Json.OWN.write(request.put("WaitTimeSeconds", 0)));
    WebResponse response = sqs.answer(atOnce);
    try {
      if (isEmpty(response, waiters)
          && waiters.turn.tryAcquire(wait.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
        try {
          do {
            Deadline next = waiters.hasHidden ? wait.within(() -> LOOK_AGAIN) : wait;
            boolean unused =
                waiters.news.tryAcquire(next.remaining().toNanos(), TimeUnit.NANOSECONDS);
            waiters.news.drainPermits();
            response = sqs.answer(atOnce);
          } while (isEmpty(response, waiters) && wait.allows(Duration.ZERO));
        } finally {
          waiters.turn.release();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return response;
  }

  /** Also notes what has been lent out. */
  private static boolean isEmpty(WebResponse response, Waiters waiters) {
    JsonNode messages = Json.OWN.treeOrMissing(response.body()).path("Messages");
    waiters.lent.addAll(messages.findValuesAsText("MessageGroupId"));
    if (messages.size() == FULL_BATCH) {
      // More may be there for the next in turn.
      waiters.news.release();
    }
    return response.status() == 200 && messages.isEmpty();
  }
}
