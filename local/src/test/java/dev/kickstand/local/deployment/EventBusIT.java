package dev.kickstand.local.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.aws.Aws;
import dev.kickstand.event.Role;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.queue.FifoQueue;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import software.amazon.awssdk.services.eventbridge.EventBridgeClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** Follows an event through a bus and a rule to a consumer's queue. Needs moto or LocalStack. */
@Tag("eventbridge")
class EventBusIT {
  @RegisterExtension
  static final TestStack stack = new TestStack().withParameter("PublishEvents", "true");

  @Test
  void aRuleFindsTheEventsThatItAsksFor() {
    Streamer streamer = stack.connect(Platform.KICK);
    FifoQueue consumer =
        consumerOf(
            """
        {"source": ["kickstand"], "detail-type": ["Followed"], "detail": {"channel": ["%s"]}}"""
                .formatted(streamer.id()));

    streamer.chat("Hello");
    streamer.trigger("follow", "fan", Role.VIEWER, null);
    stack.settle();

    TestStack.eventually().until(() -> consumer.size() > 0);
    assertThat(consumer.receive(FifoQueue.BATCH, Duration.ZERO, Duration.ofMinutes(1)))
        .map(message -> Json.OWN.tree(message.body()).at("/detail/data/follower/login").asText())
        .containsExactly("fan");
  }

  private static FifoQueue consumerOf(String pattern) {
    Aws aws = stack.runner().aws();
    String bus = stack.runner().references().get("EventBus");
    String url = aws.sqs().createQueue(create -> create.queueName(bus + "-consumer")).queueUrl();
    String arn =
        aws.sqs()
            .getQueueAttributes(
                get -> get.queueUrl(url).attributeNames(QueueAttributeName.QUEUE_ARN))
            .attributes()
            .get(QueueAttributeName.QUEUE_ARN);
    try (EventBridgeClient events =
        aws.build(EventBridgeClient.builder(), Duration.ofSeconds(30))) {
      events.createEventBus(create -> create.name(bus));
      events.putRule(rule -> rule.eventBusName(bus).name("follows").eventPattern(pattern));
      events.putTargets(
          put ->
              put.eventBusName(bus).rule("follows").targets(target -> target.id("queue").arn(arn)));
    }
    return new FifoQueue(aws::sqs, () -> url);
  }
}
