package dev.kickstand.local.faults;

import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.testing.TestCloud;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.TestStack;
import java.util.Map;

/** What the parts of one run share. */
record FaultRunContext(
    TestStack stack,
    Ledger ledger,
    FaultSchedule schedule,
    TokenWatch tokens,
    RemovedSafeguard removed) {
  /** Passes a function's call on, with the waits of real life cut short. */
  WebResponse aws(AwsCall call) {
    if (removed.swallows(call)) {
      return AwsCall.success(Map.of());
    }
    String body = call.body();
    if (call.action().equals("ChangeMessageVisibilityBatch")) {
      body = body.replaceAll("\"VisibilityTimeout\":[1-9]\\d*", "\"VisibilityTimeout\":1");
    } else if (call.action().startsWith("SendMessage")) {
      // As if each repeat came after SQS's five minutes, so that only our own dedupe is tried.
      body =
          body.replace(
              "\"MessageDeduplicationId\":\"", "\"MessageDeduplicationId\":\"" + Ids.shortRandom());
    } else if (call.action().equals("PutItem") && body.contains("\"spill\"")) {
      ledger.spilled(call.json().at("/Item/sk/S").asText().replaceFirst(".*#", ""));
    }
    return TestCloud.shared().answer(new AwsCall(call.caller(), call.target(), body));
  }
}
