package dev.kickstand.log;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import java.time.Clock;
import java.util.function.Consumer;

/** Writes counts in CloudWatch's embedded metric format, which costs no call. */
public record Metrics(Consumer<String> sink, Clock clock, String stackName) {
  public static final String NAMESPACE = "Kickstand";

  public void count(Metric metric) {
    count(metric, 1);
  }

  public void count(Metric metric, long times) {
    ObjectNode line = Json.OWN.object().put("Stack", stackName).put(metric.title(), times);
    ObjectNode directive =
        line.putObject("_aws")
            .put("Timestamp", clock.millis())
            .putArray("CloudWatchMetrics")
            .addObject()
            .put("Namespace", NAMESPACE);
    directive.putArray("Dimensions").addArray().add("Stack");
    directive.putArray("Metrics").addObject().put("Name", metric.title()).put("Unit", "Count");
    sink.accept(Json.OWN.write(line));
  }
}
