package dev.kickstand.local.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.http.WebResponse;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts what AWS would bill: calls by function and kind, and log bytes. */
final class Billing implements Cloud {
  private final Cloud cloud;
  private final Map<Usage.Item, LongAdder> totals = new ConcurrentHashMap<>();

  /** Off except while something is metered, since counting would slow what is timed. */
  volatile boolean counting;

  Billing(Cloud cloud) {
    this.cloud = cloud;
  }

  void logged(String line) {
    add(Usage.Item.LOG_BYTES, line.length());
  }

  Usage total() {
    return new Usage(
        totals.entrySet().stream()
            .collect(toMap(Map.Entry::getKey, each -> each.getValue().doubleValue())));
  }

  @Override
  public WebResponse answer(AwsCall call) {
    WebResponse response = cloud.answer(call);
    if (counting && !Set.of("runner", "operator").contains(call.caller())) {
      add(Usage.Item.AWS_CALLS, 1);
      switch (call.service()) {
        case "sqs" -> add(Usage.Item.SQS_CALLS, 1);
        case "secretsmanager" -> add(Usage.Item.SECRET_READS, 1);
        default -> countUnits(call, response);
      }
    }
    return response;
  }

  /**
   * A read or an update goes by the size of its answer's JSON, which is a little more than DynamoDB
   * counts.
   */
  private void countUnits(AwsCall call, WebResponse response) {
    switch (call.action()) {
      case "GetItem", "Query" -> add(Usage.Item.READ_UNITS, 1 + response.body().length() / 4096);
      case "BatchGetItem" -> add(Usage.Item.READ_UNITS, call.json().findValues("pk").size());
      case "PutItem", "BatchWriteItem" ->
          call.json()
              .findValues("Item")
              .forEach(
                  item ->
                      add(
                          Usage.Item.WRITE_UNITS,
                          (1 + (bytes(item) - 1) / 1024) * (item.has("list") ? 2 : 1)));
      default -> add(Usage.Item.WRITE_UNITS, 1 + response.body().length() / 1024);
    }
  }

  /**
   * Its names and values, where a number takes a byte for two digits, and one more. See
   * https://docs.aws.amazon.com/amazondynamodb/latest/developerguide/CapacityUnitCalculations.html
   */
  private static long bytes(JsonNode item) {
    return item.propertyStream()
        .mapToLong(
            attribute -> {
              String value = attribute.getValue().elements().next().asText();
              return (long) attribute.getKey().length()
                  + (attribute.getValue().has("N")
                      ? (value.length() + 1) / 2 + 1
                      : value.getBytes(UTF_8).length);
            })
        .sum();
  }

  private void add(Usage.Item item, long amount) {
    totals.computeIfAbsent(item, unused -> new LongAdder()).add(amount);
  }
}
