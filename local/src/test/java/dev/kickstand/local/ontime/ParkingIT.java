package dev.kickstand.local.ontime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.ParkEventException;
import dev.kickstand.handler.Permission;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.dashboard.Visitor;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.log.Metric;
import dev.kickstand.parking.Parking;
import dev.kickstand.queue.Received;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * What waits outside the flow: parked, dead-lettered and spilled events, and Format 1's messages.
 */
class ParkingIT {
  private static final Set<ChannelId> FIXED = ConcurrentHashMap.newKeySet();

  @RegisterExtension static final TestStack stack = new TestStack(app()).withoutPolling();

  private final Streamer streamer = stack.connect(Platform.KICK);

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);

  private record Garbage(String envelope) implements Stored {}

  private static App app() {
    App app = new App();
    app.on(
            ChatMessage.class,
            "fragile",
            (line, channel) -> {
              if (!FIXED.contains(channel.id())) {
                throw new ParkEventException("not fixed");
              }
              channel.say(line.text());
            })
        .needs(Permission.CHAT);
    return app;
  }

  /** Takes a line's message out of the events queue. */
  private Envelope intercept(String text) {
    streamer.chat(text);
    List<Received> batch = poller.receive("processor");
    poller.queueOf("processor").delete(batch);
    FIXED.add(streamer.id());
    return Envelope.parse(batch.get(0).body());
  }

  @Test
  void replayingOneChannelReadsNothingOfAnother() {
    Streamer other = stack.connect(Platform.KICK);
    List.of("one", "two").forEach(streamer::chat);
    other.chat("theirs");
    poller.drain();
    FIXED.add(streamer.id());

    List<AwsCall> calls = stack.aws().during(streamer::replay);
    poller.drain();

    assertThat(calls).isNotEmpty().allMatch(call -> call.body().contains(streamer.id().toString()));
    assertThat(stack.posted(streamer.id())).containsExactly("one", "two");
    assertThat(other.parked()).hasSize(1);
  }

  @Test
  void anEventThatFormatOneParkedInTheQueueIsReplayed() {
    Envelope event = intercept("from before");
    String id = event.notice().eventId();
    stack.runner().queue("ParkedQueue").send(id, id, event.parked("old reason").json());
    stack
        .operator()
        .table(Resource.CHANNELS_TABLE)
        .put(
            Key.of(streamer.id(), "parked#" + id),
            new Parking.Listed(id, "chat.message.sent", "old reason", stack.clock.instant()));

    assertThat(streamer.replay()).isEqualTo(1);
    poller.drain();

    assertThat(stack.posted(streamer.id())).containsExactly("from before");
    assertThat(stack.runner().queue("ParkedQueue").size()).isZero();
  }

  @Test
  void theTickerParksWhatSqsGaveUpOn() {
    stack
        .runner()
        .queue("ParkedQueue")
        .send(streamer.id().toString(), Ids.random(), intercept("dead letter").json());
    long before = stack.metric(Metric.EVENTS_PARKED);

    assertThat(stack.run("ticker").counts()).containsEntry("dead letters parked", 1L);

    assertThat(stack.metric(Metric.EVENTS_PARKED)).isEqualTo(before + 1);
    assertThat(streamer.replay()).isEqualTo(1);
  }

  @Test
  void theDashboardListsWhatSqsGaveUpOnBeforeTheTickerHasRun() {
    Visitor visitor = new Visitor(stack);
    visitor.signIn(streamer);
    stack
        .runner()
        .queue("ParkedQueue")
        .send(streamer.id().toString(), Ids.random(), intercept("dead letter").json());

    assertThat(new Owner(streamer, visitor).open("activity/parked").text())
        .contains("stopped on it again and again");
  }

  @Test
  void aLineThatFormatOneQueuedIsPostedAndAnUnreadableOneIsCounted() {
    String line =
        "{\"v\":1,\"id\":\"%s\",\"eventId\":\"e\",\"channel\":\"%s\",\"text\":\"old\",\"queuedAt\":\"%s\"}"
            .formatted(Ids.random(), streamer.id(), stack.clock.instant().minusSeconds(300));
    List.of("garbage", line)
        .forEach(
            body -> poller.queueOf("sender").send(streamer.id().toString(), Ids.random(), body));

    poller.step();

    assertThat(stack.posted(streamer.id())).containsExactly("old");
    assertThat(stack.stores().statistics().of(streamer.id()).lastDrop().reason())
        .contains("cannot be read");
  }

  @Test
  void anUnreadableSpilledItemIsReportedAndBlocksNoOther() {
    FIXED.add(streamer.id());
    Table dedupe = stack.operator().table(Resource.DEDUPE_TABLE);
    Key first = new Key("spill", "0#garbage");
    dedupe.put(first, new Garbage("not an event"));
    stack.aws().always(AwsInterceptor.call("webhook", "SendMessage"), AwsInterceptor.DOWN);
    streamer.chat("spilled");
    stack.aws().clear();

    assertThat(stack.run("ticker").problems()).singleElement().asString().contains("0#garbage");
    poller.drain();

    assertThat(stack.posted(streamer.id())).containsExactly("spilled");
    assertThat(stack.stores().eventQueue().spilled()).isEqualTo(1);
    assertThat(stack.stores().eventQueue().whySpilled())
        .get()
        .asString()
        .contains("cannot be read");
    dedupe.delete(first);
  }
}
