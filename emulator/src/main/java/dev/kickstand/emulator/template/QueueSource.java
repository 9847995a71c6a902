package dev.kickstand.emulator.template;

import com.fasterxml.jackson.databind.JsonNode;

/** An event source mapping: a queue that feeds a function. Both are named by logical id. */
public record QueueSource(String queueId, String functionId, int batchSize, int concurrency) {
  static QueueSource of(JsonNode mapping, Values values) {
    String concurrency = values.text(mapping.at("/ScalingConfig/MaximumConcurrency"));
    return new QueueSource(
        mapping.at("/EventSourceArn/Fn::GetAtt").asText().replaceFirst("\\.Arn$", ""),
        mapping.at("/FunctionName/Ref").asText().replaceFirst("\\.Alias$", ""),
        mapping.path("BatchSize").asInt(10),
        concurrency.isEmpty() ? 2 : Integer.parseInt(concurrency));
  }
}
