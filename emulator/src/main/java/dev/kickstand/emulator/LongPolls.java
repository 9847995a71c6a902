package dev.kickstand.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Does a receive's waiting in front of ElasticMQ. Its own long poll spins, and takes a whole core,
 * for as long as messages stand behind a batch of their group, which under load is always.
 */
final class LongPolls implements Cloud {
  private static final int FULL_BATCH = 10;

  /** ElasticMQ counts in whole milliseconds. */
  private static final Duration ROUNDING = Duration.ofMillis(2);

  /** A visibility timeout that runs out is no news, so it can go unnoticed for this long. */
  private static final Duration STAYS_EMPTY = Duration.ofMillis(900);

  private final Cloud sqs;
  private final Map<String, Waiters> queues = new ConcurrentHashMap<>();

  /** One queue's waiting receives. */
  private static final class Waiters {
    /** Only one of them asks, so a message does not wake them all. */
    final Semaphore turn = new Semaphore(1, true);

    final Semaphore news = new Semaphore(0);

    /** Groups with a batch out, whose next messages are no news. */
    final Set<String> lent = ConcurrentHashMap.newKeySet();

    /** When messages that were given back show again, by {@link System#nanoTime}. */
    final NavigableSet<Long> returns = new ConcurrentSkipListSet<>();

    /** After an empty answer, the others start by waiting for news, and not by asking too. */
    volatile Deadline knownEmpty = () -> Duration.ZERO;

    /** Waits, and says whether there is reason to ask again. */
    boolean awaitNews(Deadline wait) throws InterruptedException {
      long nanos = wait.remaining().toNanos();
      Long next = returns.ceiling(Long.MIN_VALUE);
      boolean told =
          news.tryAcquire(
              next == null ? nanos : Math.min(nanos, next - System.nanoTime()),
              TimeUnit.NANOSECONDS);
      news.drainPermits();
      Set<Long> due = returns.headSet(System.nanoTime());
      boolean returned = !due.isEmpty();
      due.clear();
      return told || returned;
    }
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
      request
          .findValues("VisibilityTimeout")
          .forEach(
              seconds ->
                  waiters.returns.add(
                      System.nanoTime() + ROUNDING.plusSeconds(seconds.asLong()).toNanos()));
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
    boolean skipped = wait.allows(ROUNDING) && waiters.knownEmpty.allows(ROUNDING);
    WebResponse response = skipped ? AwsCall.success(Map.of()) : sqs.answer(atOnce);
    try {
      if ((skipped || isEmpty(response, waiters))
          && waiters.turn.tryAcquire(wait.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
        try {
          boolean empty = true;
          while (empty && wait.allows(Duration.ZERO)) {
            if (waiters.awaitNews(wait)) {
              response = sqs.answer(atOnce);
              empty = isEmpty(response, waiters);
            }
          }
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
    boolean empty = response.status() == 200 && messages.isEmpty();
    waiters.knownEmpty = Deadline.after(empty ? STAYS_EMPTY : Duration.ZERO);
    return empty;
  }
}
